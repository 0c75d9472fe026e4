package org.espalier.lisp.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.lisp.Target;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The common dialect's streams on real files and on standard input, which a record cannot show. */
class StreamsTest {
  private static final String COPY =
      "(loop for line = (read-line nil nil) while line do (write-line line))";

  private static final String WRITING =
      """
      (defun put (name text &rest options)
        (handler-case (let ((s (apply #'open (file name) :direction :output options)))
                        (and s (write-string text s) (close s)))
          (file-error () :error)))
      (prin1 (list (put "new" "né") (put "new" "x") (put "new" "x" :if-exists nil)
                   (put "new" "+" :if-exists :append) (put "absent" "x" :if-exists :append)
                   (put "absent" "x" :if-does-not-exist nil) (put "old" "later" :if-exists :supersede)
                   (put "log" "first" :if-exists :append :if-does-not-exist :create)
                   (with-open-file (s (file "new") :external-format :utf-8) (read-line s))))
      (dolist (name '("kept" "absent"))
        (ignore-errors
          (with-open-file (s (file name) :direction :output :if-exists :supersede)
            (write-line "lost" s)
            (finish-output s)
            (error "stop"))))
      """;

  @TempDir Path folder;

  private Lisp.Process inFolder(String text) {
    String file = "(defun file (name) (format nil \"" + folder + "/~A\" name))";
    return Lisp.common(file + text).atLarge();
  }

  private String content(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private void checkWriting(Lisp.Process process) throws IOException {
    Files.writeString(folder.resolve("old"), "a longer text");
    Files.writeString(folder.resolve("kept"), "precious");
    assertEquals(Outcome.success("(T :ERROR NIL T :ERROR NIL T T \"né+\")"), process.fed(""));
    assertEquals("né+", content("new"));
    assertEquals("later", content("old"));
    assertEquals("first", content("log"));
    assertEquals("precious", content("kept"));
    assertFalse(Files.exists(folder.resolve("absent")));
  }

  @Test
  void filesAreWrittenAsTheOptionsSay() throws IOException {
    checkWriting(inFolder(WRITING));
  }

  @Test
  void soTheyAreByACompiledProgram() throws IOException {
    Lisp program = Lisp.common("(defun file (name) name)" + WRITING);
    checkWriting(program.compiled(Target.FILES, folder, "old", "kept"));
  }

  @Test
  void aCompiledProgramAppendsToAFileThatItWasNotGiven() throws IOException {
    Files.writeString(folder.resolve("log"), "one\n");
    Lisp program =
        Lisp.common(
            """
            (with-open-file (s "log" :direction :output :if-exists :append :if-does-not-exist :create)
              (write-line "two" s))
            """);
    assertEquals(Outcome.success(""), program.compiled(Target.FILES, folder).fed(""));
    assertEquals("one\ntwo\n", content("log"));
  }

  @Test
  void aFileMayBeSupersededWhileItIsRead() throws IOException {
    Files.writeString(folder.resolve("f"), "ab\n".repeat(30_000));
    Lisp.Process program =
        inFolder(
            """
            (with-open-file (in (file "f"))
              (with-open-file (out (file "f") :direction :output :if-exists :supersede)
                (loop for line = (read-line in nil) while line do (format out "~A~4T|~%" line))))
            (with-open-file (out (file "f") :direction :output :if-exists :overwrite) (princ 1 out))
            """);
    assertEquals(Outcome.success(""), program.fed(""));
    assertEquals("1b  |\n" + "ab  |\n".repeat(29_999), content("f"));
  }

  @Test
  void manyFilesMayBeOpenAndAClosedOneIsRefused() throws IOException {
    Files.writeString(folder.resolve("f"), "(a b)");
    Lisp.Process program =
        inFolder(
            """
            (let ((streams (loop repeat 50 collect (open (file "f")))))
              (prin1 (list (count '(a b) (mapcar #'read streams) :test #'equal)
                           (every #'close streams) (close (car streams))
                           (handler-case (read (car streams)) (error () :closed))
                           (typep (open (file "f") :direction :probe) 'stream)
                           (with-open-file (s (file "g") :if-does-not-exist :create) (read s nil :empty)))))
            """);
    assertEquals(Outcome.success("(50 T T :CLOSED T :EMPTY)"), program.fed(""));
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void eachTargetCopiesItsInput(Target target) throws IOException {
    String text = "naïve\n\neof\r\nlast";
    Files.writeString(folder.resolve("in"), text);
    String[] parameters = target == Target.FILES ? new String[] {"in"} : new String[0];
    Outcome outcome = Lisp.common(COPY).compiled(target, folder, parameters).fed(text);
    assertEquals(Outcome.success(text + "\n"), outcome);
  }

  @Test
  void bytesThatAreNotUtf8PassThrough() throws IOException {
    byte[] bytes = "a\u00ff\u00c3\n\u00e2\u0082\n".getBytes(ISO_8859_1);
    for (String copy :
        new String[] {COPY, "(loop for c = (read-char nil nil) while c do (write-char c))"}) {
      var out = new ByteArrayOutputStream();
      assertEquals(0, Lisp.common(copy).driven().run(trickle(bytes), out, out));
      assertArrayEquals(bytes, out.toByteArray());
    }
  }

  @Test
  void inputMayArriveAByteAtATime() throws IOException {
    var out = new ByteArrayOutputStream();
    Lisp.common(
            "(princ (list (read) (read-line) (peek-char t) (read-char) (read) (read nil nil 0)))")
        .driven()
        .run(trickle("(é \"b c\")\nrest\n  λ12".getBytes(UTF_8)), out, out);
    assertEquals("((É b c) rest λ λ 12 0)", out.toString(UTF_8));
  }

  @Test
  void standardErrorKeepsItsOrderWithStandardOutput() throws IOException {
    Lisp program =
        Lisp.common(
            "(princ 1) (format *error-output* \"~&2~&\") (princ 3) (princ 4 *error-output*)");
    assertEquals(new Outcome(0, "13", "2\n4"), program.driven().fed(""));
    var both = new ByteArrayOutputStream();
    program.driven().run(InputStream.nullInputStream(), both, both);
    assertEquals("12\n34", both.toString(UTF_8));
  }

  @Test
  void aCircularDatumIsCutShortInAReport() {
    String err = Lisp.common("(let ((x (list 1))) (1+ (rplacd x x)))").driven().fed("").err();
    assertEquals(
        "type-error: The value (" + "1 ".repeat(20) + "...) is not of type NUMBER",
        err.lines().findFirst().orElseThrow());
  }

  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, 1));
      }
    };
  }
}
