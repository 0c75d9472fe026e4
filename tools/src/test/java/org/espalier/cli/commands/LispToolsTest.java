package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;

/** Virtual code from Lisp, and the tools on compiled Lisp. */
class LispToolsTest extends Workspace {
  private Path compiled(String source, String option) throws IOException {
    Path program = folder.resolve("program");
    assertEquals(
        new Outcome(0, "", ""), InProcess.run("compile", option, file("p", source), "-o", program));
    return program;
  }

  @Test
  void theExceptionOfOtherCodeIsCaughtAndCompileTakesItsFileIn() throws IOException {
    Path code = assembled("first.avm", "main = guard(left,constant(('no first line',nil)))");
    String source =
        """
        (defvar first-line (load-code "%s" :argument '(list string) :result 'string))
        (write-line (funcall first-line '("one" "two")))
        (handler-case (funcall first-line nil) (error (e) (format t "caught: ~a~%%" e)))
        """
            .formatted(code);
    Outcome expected = new Outcome(0, "one\ncaught: no first line\n", "");
    assertEquals(expected, InProcess.run("run", "--common", "-e", source));
    Path program = compiled(source, "--common");
    Files.delete(code);
    assertEquals(expected, InProcess.run("run", program));
  }

  @Test
  void typesAreCheckedAndLevelsKept() throws IOException {
    String source =
        """
        (defun try (f x)
          (handler-case (funcall f x) (code-error (e) (code-error-level e)) (type-error () :type)))
        (let ((f (load-code "%1$s" :argument '(cons natural string) :result '(cons string natural))))
          (prin1 (list (try f '(36893488147419103232 . "x")) (try f '(-1 . ""))
                       (try (load-code "%1$s" :result 'natural) '(t t t))
                       (errorset '(funcall (load-code "%1$s") nil))
                       (try (load-code "%2$s") nil))))
        """
            .formatted(
                assembled("swap.avm", "a = couple(right,left)"),
                assembled("twice.avm", "a = guard(left,compose(left,right))"));
    assertEquals(
        "((\"x\" . 36893488147419103232) :TYPE :TYPE NIL 2)",
        InProcess.run("run", "--common", "-e", source).out().strip());
  }

  @Test
  void anL110ProgramIsShownAsLisp() throws IOException {
    String source =
        "(def f (lambda (n) (cond ((zerop n) 0) (t (add1 (f (sub1 n)))))))\n(f (read))\n";
    Path program = compiled(source, "--no-warnings");
    assertEquals(new Outcome(0, source, ""), InProcess.run("dis", program));
    assertTrue(InProcess.run("dis", "--machine", program).out().contains("\nmain ="));
    String trace = InProcess.fed("1\n", "trace", program).err();
    assertTrue(trace.endsWith("(f 1)\n  (f 0)\n  = 0\n= 1\n"), trace);
    String stopped = InProcess.fed("9\n", "trace", "--limit", 3, program).err();
    assertTrue(stopped.endsWith("(f 9)\nespalier: stopped after 3 calls; see --limit\n"), stopped);
    String report = InProcess.fed("-1\n", "explain", "--max-steps", 5, program).err();
    assertTrue(report.startsWith("does not end within 5 steps\n  in (f -"), report);
    assertTrue(report.endsWith("p:2:  (f (read))\n"), report);
  }

  @Test
  void checkVariesASampleAndPassesOverExpectedErrors() throws IOException {
    Path code = assembled("a.avm", "a = map conditional(bu(member,`x),identity,fail <'no mark'>)");
    Path sample = file("sample", "ab x cd");
    assertEquals(0, InProcess.run("check", code, "--sample", sample, "--tries", 1).status());
    assertEquals(1, InProcess.run("check", code, "--sample", sample).status());
    assertEquals(0, InProcess.run("check", code, "--sample", sample, "--expect", "mark").status());
  }
}
