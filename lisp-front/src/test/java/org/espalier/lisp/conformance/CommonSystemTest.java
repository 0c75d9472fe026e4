package org.espalier.lisp.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Target;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the common dialect shares with the rest of the system, of which SBCL can be no judge. */
class CommonSystemTest {
  @TempDir Path folder;

  @Test
  void aBacktraceHasTheProgramsCallsAndNoneOfTheLibrarys() {
    assertEquals(
        new Outcome(
            1,
            "",
            """
            type-error: The value "x" is not of type NUMBER
              in (/ "x" 2)
              at test.lisp:2
              in (MAPCAR #<FUNCTION HALF> (1 "x"))
              at test.lisp:3
            """),
        Lisp.common("(defun half (n)\n  (/ n 2))\n(mapcar #'half '(1 \"x\"))").driven().fed(""));
  }

  @Test
  void codeThatHasAnAccessorInLineSeesItsNewDefinition() {
    String program =
        "(defstruct p (x 1) (y 2)) (defun get-x (p) (p-x p)) (princ (get-x (make-p)))"
            + " (defstruct p (y 3) (x 4)) (princ (get-x (make-p)))"
            + " (defun p-x (p) 5) (princ (get-x (make-p)))";
    assertEquals(new Outcome(0, "145", ""), Lisp.common(program).driven().fed(""));
  }

  @Test
  void aBreakCanGiveAValueOrTakeARestart() {
    String typed =
        """
        (+ 1 (/ "x" 2))
        (erret 20)
        (list (restart-case (error "no") (skip (x) x)))
        (invoke-restart 'skip 5)
        (values 1 2)
        """;
    Outcome outcome = Lisp.common("", Mode.CONSOLE).driven().fed(typed);
    assertEquals("-> 1:> 21\n-> 1:> (5)\n-> 1\n2\n-> \n", outcome.out());
    assertTrue(outcome.err().contains("hint: (invoke-restart 'skip"), outcome.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(defclass point () (x y)); DEFCLASS",
        "(defun f (x) (list-length x)); LIST-LENGTH",
        "(funcall 'list-length nil); LIST-LENGTH",
        "(let ((*print-base* 2)) 1); *PRINT-BASE*",
        "(setq *print-case* :downcase); *PRINT-CASE*",
        "(defvar *package* 1); *PACKAGE*",
        "(setf (symbol-plist 'a) nil); SYMBOL-PLIST",
        "(print #C(1 2)); #C"
      })
  void whatIsLeftOutSaysSoWithItsPlace(String form, String name) {
    Outcome outcome = Lisp.common("(princ 1)\n" + form).driven().fed("");
    assertEquals(new Outcome(1, "1", outcome.err()), outcome);
    assertTrue(outcome.err().contains(name + " is not in this dialect"), outcome.err());
    assertTrue(outcome.err().contains("test.lisp:2"), outcome.err());
  }

  @Test
  void aProgramsOwnNamesDoNotDisturbTheLibrary() {
    String program =
        """
        (defun each (x) x) (defun fail () 1) (defvar *handlers* 2) (defun split (x) (list x)) (defun frame () 3)
        (princ (list (split "a b") (frame) (handler-case (dolist (x '(1)) (car x)) (error () :caught))))
        """;
    assertEquals(Outcome.success("((a b) 3 CAUGHT)"), Lisp.common(program).driven().fed(""));
  }

  @Test
  void theDialectsCallEachOther() throws IOException {
    Path old = folder.resolve("old.l");
    Files.writeString(old, "(def member (lambda (x) (mapcar 'TWICE (list x (add1 x)))))");
    String program =
        "(defun twice (x) (* 2 x)) (load \"%s\" :dialect :l110) (princ (member 8 (|member| 3)))";
    assertEquals(Outcome.success("(8)"), Lisp.common(program.formatted(old)).atLarge().fed(""));
  }

  @Test
  void l110GetsAHint() {
    assertTrue(Lisp.of("(defun f (x) x)").driven().fed("").err().contains("needs --common"));
  }

  @Test
  void exitRunsCleanups() {
    assertEquals(
        new Outcome(3, "BYE", ""),
        Lisp.common("(unwind-protect (exit 3) (princ :bye))").driven().fed(""));
  }

  @Test
  void compileWarnsWithPlaces() {
    String program =
        """
        (defun f (a &optional b) (g a b unset))
        (defun h () (f) (later 1) (car 1 2) (mapcar #'nowhere nil) (setq q 1) q)
        (defun later (x) x)
        """;
    assertEquals(
        List.of(
            "test.lisp:1: warning: G is not defined",
            "test.lisp:1: warning: UNSET is set and bound nowhere",
            "test.lisp:2: warning: F is given 0 arguments, but takes 1 to 2",
            "test.lisp:2: warning: CAR is given 2 arguments, but takes 1",
            "test.lisp:2: warning: NOWHERE is not defined"),
        Lists.items(Lisp.common(program).compile(Target.FILTER).warnings()).stream()
            .map(Text::string)
            .toList());
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void everyTargetTakesTheDialect(Target target) throws IOException {
    Files.writeString(folder.resolve("in"), "naïve\n");
    String program =
        "(loop for line = (read-line nil nil) while line do (write-line (reverse line)))";
    String[] parameters = target == Target.FILES ? new String[] {"in"} : new String[0];
    assertEquals(
        Outcome.success("evïan\n"),
        Lisp.common(program).compiled(target, folder, parameters).fed("naïve\n"));
  }

  @Test
  void aCompiledProgramHoldsOnlyWhatItCanReach() throws IOException {
    Lisp evaluating = Lisp.common("(princ (eval (read)))");
    assertEquals(
        Outcome.success("6"),
        evaluating.compiled(Target.FILTER, folder).fed("(loop for i to 3 sum i)"));
    int small = Lisp.common("(princ 1)").executable(Target.FILTER).length;
    assertTrue(2 * small < evaluating.executable(Target.FILTER).length);
    assertTrue(small <= 2 * Lisp.of("(print 1)").executable(Target.FILTER).length, "" + small);
  }
}
