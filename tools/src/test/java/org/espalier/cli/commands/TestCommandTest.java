package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestCommandTest extends Workspace {
  private static void assertShows(Outcome outcome, int status, String... parts) {
    assertEquals(status, outcome.status(), outcome.toString());
    for (String part : parts) {
      assertTrue(outcome.out().contains(part), part + " in " + outcome);
    }
  }

  @Test
  void propertiesHoldAndEachTryStartsFromTheSameState() throws IOException {
    String source =
        """
        (defvar *seen* (list 0))
        (defun exit () 'mine)
        (defproperty reverse-twice ((items (lists-of (integers))))
          (equal items (reverse (reverse items))))
        (defproperty fresh ((x (anything))) (print x) (= 1 (incf (car *seen*))))
        (defproperty ranges ((n (integers -3 9)) (x (floats n 10))) (<= -3 n x 10))
        (defproperty refused ((n (integers))) (signals division-by-zero (/ n 0)))
        """;
    assertShows(InProcess.run("test", file("p.lisp", source)), 0, "4 passed, 0 failed\n");
  }

  @Test
  void failuresShrinkThroughEveryWayOfJoining() throws IOException {
    String source =
        """
        (defun exactly (n) (lists-of (integers) :min-length n :max-length n))
        (defproperty small ((a (lists-of (integers 0 1000)))) (every (lambda (n) (< n 50)) a))
        (defproperty even ((b (such-that #'evenp (mapped #'1+ (integers 0))))) (< b 1001))
        (defproperty sized ((c (chained #'exactly (integers 1 9)))) (notany (lambda (n) (> n 9)) c))
        (defproperty endless ((d (integers 0))) (ignore-errors (loop while (> d 5))) t)
        (defproperty silent () (signals error 7) t)
        (defproperty choosy ((e (such-that #'null (integers)))) t)
        """;
    assertShows(
        InProcess.run("test", "--max-steps", 5000, "--tries", 40, file("p.lisp", source)),
        1,
        "a = (50)\n",
        "b = 1002\n",
        "c = (10)\n",
        "d = 6\n  does not end within 5000 steps",
        "Expected ERROR, but the form gave 7",
        "gave up after 0 tries",
        "0 passed, 6 failed\n");
  }

  @Test
  void aFailureReplaysAndItsTextStaysText() throws Exception {
    Path source =
        file(
            "it's \"$x\".lisp",
            "(defproperty <p> ((n (integers 0 99))) (or (< n 7) (error \"&~C\" (code-char 1))))");
    Path report = folder.resolve("report.xml");
    assertShows(
        InProcess.run("test", source, "--junit", report),
        1,
        "espalier test --only='<p>' --replay=7 '" + folder + "/it'\\''s \"$x\".lisp'\n");
    var xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    assertTrue(xml.getElementsByTagName("failure").item(0).getTextContent().contains("n = 7"));
    assertShows(InProcess.run("test", "--only=<p>", "--replay=7", source), 1, "n = 7\n");
    assertShows(InProcess.run("test", "--only=<p>", "--replay=6", source), 0, "1 passed");
    assertEquals(1, InProcess.run("test", source, "--junit", source).status());
    assertTrue(Files.readString(source).startsWith("(defproperty"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(car 5)", "(car", "(exit 0)", "--only=absent", "absent.lisp"})
  void aRunThatDoesNotFinishReportsAnError(String cause) throws Exception {
    Path source = file("p.lisp", "(defproperty p () t)");
    Path report = folder.resolve("report.xml");
    InProcess.run("test", "--junit", report, source);
    assertEquals(0, errorsIn(report));
    InProcess.run(
        "test", "--junit", report, source, cause.startsWith("(") ? file("q", cause) : cause);
    assertEquals(1, errorsIn(report));
  }

  private static int errorsIn(Path report) throws Exception {
    var xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    return Integer.parseInt(xml.getDocumentElement().getAttribute("errors"));
  }

  @Test
  void l110AndLoadedCodeAreTested() throws IOException {
    String source =
        """
        (load "%s" :dialect :l110)
        (defvar spin (load-code "%s"))
        (defproperty old ((n (integers 0 99))) (|below| n))
        (defproperty loaded () (funcall spin nil))
        """
            .formatted(
                file("old.l", "(def below (lambda (n) (lessp n 20)))"),
                assembled("spin.avm", "a = refer meta"));
    assertShows(
        InProcess.run("test", "--max-steps", 5000, file("p.lisp", source)),
        1,
        "n = 20\n",
        "does not end within 5000 steps");
  }
}
