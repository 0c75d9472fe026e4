package org.espalier.cli.each;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.cli.InProcess;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What is to blame for an error, what is undone with a record, and the slips that get a warning.
 */
class EachBlameTest extends EachWorkspace {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(feild 1)",
        "lien",
        "(mapcar 'feild '(1))",
        "(car 1 2)",
        "(sort (fields) #'string< :kye 1)",
        "(matches \"(\" line)",
        "(replace-all \"a\" line \"$9\")",
        "(format nil \"~a ~a\" 1)",
        "(format nil \"~{\" 1)",
        "(setf (feild 1) 2)"
      })
  void aMistakeInTheFilterStopsTheRun(String form) {
    refuses(1, "the mistake is in the filter", "1\n2\n", "--on-error", "skip", form);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      (           | (matches line "a")
      (oops)      | (eval (read-from-string line))
      OOPS        | (funcall (intern line))
      a b c       | (apply #'cons (fields))
      ~{          | (format nil line)
      Broken pipe | (open line)
      memory overflow | (error "~a" line)
      """)
  void whatARecordSuppliesIsBlamedOnIt(String record, String form) {
    refuses(0, "skipped 1 bad record", record, "--on-error", "skip", form);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      FORM:1:11: warning: a string drops | (matches "\\d" line)
      use EQUAL           | (eq line "a")
      use EQUAL           | (eql (field 1) (field 2))
      use COND            | (case line (("a" "b") 1))
      :test 'equal        | (find line '("a"))
      (and (STRING< ...)  | (when t (string< line "a"))
      string keys         | (progn (setf (gethash line (make-hash-table)) 1) nil)
      """)
  void aSlipGetsOneWarning(String warning, String form) {
    warns("", warning, "a\na\n", form);
    prints("", "a\na\n", "--no-warnings", form);
  }

  @Test
  void whatIsWrittenAsItIsMeantGetsNone() {
    prints(
        "1\n",
        "1\n",
        "(and (matches \"\\\\d|\\\"\" line) (not (eq (field 1) nil)) (string< line \"a\") t)");
    prints(
        "1\n",
        "{\"a\":1}",
        "--json",
        "(and (eql (field \"a\") 1) (setf (gethash (field \"a\") (make-hash-table)) 1))");
  }

  @Test
  void noMessageIsLongerThanAScreen() {
    String headings =
        IntStream.range(0, 5000).mapToObj(n -> "h" + n).collect(Collectors.joining(","));
    String wide = headings + "\n" + headings + "\n";
    refuses(1, "\"h19\" and 4980 more", wide, "--csv", "(field \"x\")");
    for (String action : List.of("stop", "skip")) {
      assertTrue(each(headings, "--on-error", action, "(error line)").err().length() < 2000);
      assertTrue(each("x", "--on-error", action, "(error \"~500%\")").err().lines().count() < 24);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      (let ((n (1+ (f)))) (defun f () n))          | (f)
      (eval `(defun f () ,(1+ (f))))               | (f)
      (eval `(defmacro m () ,(1+ (eval '(m)))))    | (eval '(m))
      (eval `(defmacro ,(intern line) () 0))       | (count-if #'fboundp '(a b c))
      (errorvalue 5)                               | (errcount)
      (gensym)                                     | (1- (parse-integer (symbol-name (gensym)) :start 1))
      (incf (get 'f :n 0))                         | (get 'f :n)
      (dotimes (i 9000) (read-line s))             | (floor (parse-integer (read-line s)) 9000)
      """)
  void everyKindOfStateIsUndone(String change, String count) throws IOException {
    Path side =
        file(
            "side",
            IntStream.range(0, 30_000).mapToObj(n -> n + "\n").collect(Collectors.joining()));
    String begin = "(defun f () 0) (defmacro m () 0) (defvar s (open \"" + side + "\"))";
    String form = "(progn " + change + " (when (= nr 2) (error \"no\")))";
    Outcome outcome =
        each("A\nB\nC\n", "--on-error", "skip", "--begin", begin, "--end", count, form);
    assertEquals("2\n", outcome.out(), outcome.err());
  }

  @Test
  void whatABreakDefinesOutlivesTheRecord() throws IOException {
    Outcome outcome =
        each(
            "(defun g () 5) (skip-record)",
            "--on-error",
            "break",
            "--begin",
            "(defun f () 0) (defun g () (error \"no\"))",
            "(progn (when (= nr 1) (defun f () 1)) (list (f) (g)))",
            file("in", "a\nb\n"));
    assertEquals("0 5\n", outcome.out(), outcome.err());
  }

  @Test
  void aParallelRunMissesNoKindOfState() {
    String lines = "line\n".repeat(9000);
    refuses(
        1,
        "-:5000: FORM has changed a property list",
        lines,
        "--parallel",
        "(when (= nr 5000) (setf (get 'a :b) 1))");
    prints(
        "5\n",
        lines,
        "--parallel",
        "--begin",
        "(defun f () nil)",
        "(case nr (5000 (defun f () 5) nil) (8000 (f)))");
    prints("G1\nG2\n", lines, "--parallel", "(case nr ((5000 8000) (gensym)))");
  }

  @Test
  void aResumedBreakSeesItsRecord() throws IOException {
    Path job = folder.resolve("job");
    each(
        "",
        "--save",
        job,
        "--begin",
        "(defun f (x) (parse-integer x))",
        "(f (field 1))",
        file("in", "1\nx\nyy\n"));
    Outcome resumed =
        InProcess.run(
            "resume",
            job,
            "-e",
            "(defun f (x) (list nr line))",
            "-e",
            "(erret (+ (* 100 nr) (length line)))");
    assertEquals("201\n3 yy\n", resumed.out(), resumed.err());
  }

  @Test
  void emitIsAFunctionEverywhere() {
    prints("1\n2\n", "a\n", "--end", "(map nil #'emit '(1 2))", "nil");
  }
}
