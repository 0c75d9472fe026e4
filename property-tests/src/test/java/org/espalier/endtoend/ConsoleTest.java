package org.espalier.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The console in a real pseudo-terminal. No awaited text is one that the typing itself echoes. */
class ConsoleTest {
  /**
   * Says "running", and then goes round until someone sets {@code stop}, which is bound by then.
   */
  private static final String SPIN =
      "(def spin (lambda () (prog (stop) (say) a (cond (stop (return (add 40 2)))) (go a]";

  private static final String SAY = "(def say (lambda () (patom (concat 'run 'ning)) (terpr]";

  @TempDir Path folder;

  private PseudoTerminal console(String settings) throws Exception {
    Files.writeString(folder.resolve("spin.l"), SAY + SPIN);
    PseudoTerminal user = new PseudoTerminal(folder, settings + " espalier repl spin.l");
    user.see("Espalier Lisp", "-> ");
    return user;
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM=xterm", "stty rows 0 cols 0; TERM=dumb"})
  void keysStopPrograms(String settings) throws Exception {
    try (PseudoTerminal user = console(settings)) {
      for (char key : new char[] {'C', 'G'}) {
        user.enter("(spin)").see("running\n");
        user.control(key).see("interrupt\nbreaking\t", "1:> ");
        user.enter("(progn (setq stop t) (cont))").see("42\n-> ");
      }

      user.enter("(car 1)").see("can't follow car or cdr", "1:> ");
      user.enter("(spin)").see("running\n");
      user.control('S').see("t\n1:> ");
      user.enter("(list 1").type("2").control('C').see("^c during type in\n1:> ");
      user.enter("(add 20 3)").see("23\n1:> ");

      user.enter("(spin)").see("running\n");
      user.control('C').see("2:> ");
      for (int i = 0; i < 3; i++) {
        user.control('C').see("^c during type in\n2:> ");
      }
      user.control('C').see("5 ^c's panic", "\n-> ");
      user.enter("(spin)").see("running\n");
      user.type("\3\3\3\3\3").see("5 ^c's panic", "\n-> ");

      user.enter("(spin)").see("running\n");
      user.enter("(times 11 11)").control('C').see("interrupt", "121\n1:> ");
      user.control('D').seeExit(0);
    }
  }

  @Test
  void aLoopWithinOneBuiltInIsStoppedToo() throws Exception {
    try (PseudoTerminal user = console("")) {
      // Comparing and printing make no call at which to stop, and these have 2^60 items.
      user.enter("(prog (n) (setq n 60) a (setq big (cons big big)) (setq twin (cons twin twin))");
      user.enter("(cond ((zerop (setq n (sub1 n))) (return (add 5 5)))) (go a]").see("10\n-> ");
      user.enter("(progn (say) (list (equal big twin)))").see("running\n");
      user.control('C').see("interrupt", "1:> ");
      user.enter("(progn (rplaca twin 3) (cont))").see("(nil)\n-> ");

      user.enter("(progn (say) big)").see("running\n");
      user.control('C').see("interrupt", "1:> ");
      user.enter("(exit 3)").seeExit(3);
    }
  }

  @Test
  void outputIsMutedUntilTheNextPrompt() throws Exception {
    try (PseudoTerminal user = console("")) {
      user.enter("(break)").see("1:> ");
      // ^S makes the cleanup print, and the keys are taken in order.
      user.enter("(unwind (spin) (progn (patom (concat 'no 'ise)) (terpr)))").see("running\n");
      user.control('O').control('S');
      assertEquals("", user.see("1:> "));
      user.enter("(add 1 1)").see("2\n1:> ");
      user.enter("(unwind (spin) (progn (patom (concat 'no 'ise)) (terpr)))").see("running\n");
      user.control('O').control('O').control('S').see("noise\n", "1:> ");
    }
  }

  @Test
  void formsAreEditedCompletedAndRemembered() throws Exception {
    try (PseudoTerminal user = console("")) {
      user.type("(add 1 9\177" + "2)").control('A').type("(minus ").control('E').enter(")");
      user.see("-3\n-> ");
      user.enter("(list '\"a)\\!").enter("b\" ; a comment )").enter("'[1 (2 (3] 'é%]");
      user.see("(\"a)\\!\nb\" (1 (2 (3))) é%)\n-> ");
      user.enter("").see("-> ");

      user.type("(list [list (list 1]").seeRaw("\033[7m[");
      user.enter(")").see("(((1)))\n-> ");

      user.enter("(setq rutabaga (times 7 11))").see("77\n-> ");
      user.enter("(differe\t100 ruta\t)").see("23\n-> ");
      user.control('P').enter("").see("23\n-> ");
      user.enter("(help 'rplaca)").see("(rplaca pair x)", "\nnil\n-> ");

      user.enter("(progn (patom (concat 100 '\"%N? \")) (list (readline)))").see("100%N? ");
      user.enter("(secret").see("(\"(secret\")\n-> ");
      user.enter("(times 12").enter("12)").see("144\n-> ");
      user.control('D').seeExit(0);
    }
    assertFalse(Files.readString(folder.resolve("espalier/history")).contains("secret"));
    try (PseudoTerminal user = console("")) {
      user.type("\033OA").enter("").see("144\n-> ");
    }
  }

  @Test
  void theEditorKnowsTheCommonDialect() throws Exception {
    try (PseudoTerminal user = new PseudoTerminal(folder, "espalier repl --common")) {
      user.see("Espalier Lisp", "-> ");
      user.enter("(defvar *rutabaga* (list #\\( \"\\\"(\" '|(| #| ( |#").enter("'a]))");
      user.see("*RUTABAGA*\n-> ");
      user.enter("(remove-dupl\t*ruta\t)").see("(#\\( \"\\\"(\" |(| A])\n-> ");
      user.enter("(help 'rplaca)").see("(rplaca pair x)", "\n-> ");
      user.control('D').seeExit(0);
    }
  }

  @Test
  void childrenAndSignalsLeaveTheTerminalSane() throws Exception {
    try (PseudoTerminal user = console("export before; ESPALIER_HISTORY=/dev/null/none")) {
      user.enter("(exec sh -c \"test $(stty -g) = $before && echo sa''ne; read a; exit $a\")");
      assertFalse(user.see("sane\n").contains("Exception"));
      user.enter("007").see("\n7\n-> ");
      user.enter("(prog () (exec sh -c \"echo a''sleep; exec sleep 600\") a (go a]");
      user.see("asleep\n");
      user.control('C').see("interrupt", "1:> ");
      user.enter("(concatp 'pid)").see("\npid");
      long pid = Long.parseLong(user.see("\n1:> "));
      assertTrue(ProcessHandle.of(pid).orElseThrow().destroy());
      user.seeExit(143);
    }
  }

  @Test
  void debugEntersABreak() throws Exception {
    String command = "espalier run --debug -e \"(print (times 2 (plus 'a 1)))\"";
    try (PseudoTerminal user = new PseudoTerminal(folder, command)) {
      user.see("non-numeric arg", "1:> ");
      user.enter("(erre\t21)").see("42");
      user.seeExit(0);
    }
  }

  @Test
  void noOverflowEndsTheConsoleOrLosesADefinition() throws Exception {
    try (PseudoTerminal user = console("ESPALIER_MAX_MEMORY=32m")) {
      user.enter("(def deep (lambda () (add1 (deep]").see("deep\n-> ");
      user.enter("(deep)").see("overflow; reset generated\n-> ");
      user.enter("(prog (x) (setq x '(1)) a (setq x (append x x)) (go a]");
      user.see("memory overflow; reset generated\n-> ");
      for (int i = 0; i < 2; i++) {
        user.enter("(prog () a (setq hoard (cons (list 1 2 3) hoard)) (go a]");
        user.see("memory overflow; reset generated\n-> ");
      }
      user.enter("(setq hoard nil)").see("\nnil\n-> ");
      user.enter("(say)").see("running\n");
      user.control('D').seeExit(0);
    }
  }

  @Test
  void aSignalBreaksOnAPipeToo() throws Exception {
    String command = "sh -c 'echo pid $$; exec espalier repl' <keys";
    try (PseudoTerminal user =
        new PseudoTerminal(folder, "mkfifo keys; cat >keys </dev/tty & " + command)) {
      user.see("pid ");
      String interrupt = "kill -INT " + user.see("\n");
      user.enter(SAY + SPIN + "(spin)").see("running\n");
      Shell.run(folder, interrupt);
      user.see("interrupt\nbreaking\t", "1:> ");
      Shell.run(folder, interrupt);
      user.see("^c during type in\n1:> ");
      user.enter("(progn (setq stop t) (cont))").see("42\n-> ");
      user.control('D').seeExit(0);
    }
  }

  @Test
  void aProgramsReadShowsNoPromptAndControlDSendsWhatIsTyped() throws Exception {
    try (PseudoTerminal user = console("")) {
      user.enter("(list (readc) (readc) (add 1 2))");
      user.type("ab").control('D');
      assertFalse(user.see("(a b 3)\n-> ").contains("->"));
    }
  }

  @Test
  void readcTakesSingleKeysInRawMode() throws Exception {
    try (PseudoTerminal user = console("")) {
      user.enter("(progn (exec stty -icanon -echo) (say) (list (readc) (readc)))").see("running\n");
      assertEquals("", user.type("xy").see("(x y)\n-> "));
      // An unfinished line is held back until the read, so the key cannot come before that.
      user.enter("(progn (patom (concat 'wait 'ing)) (readc))").see("waiting");
      user.control('C').see("-> ");
      user.enter("(progn (exec stty icanon) (say) (list (readc)))").see("running\n");
      user.enter("x\177z").see("(z)\n-> ");
      user.control('D').seeExit(0);
    }
  }

  @Test
  void quitEndsAConsoleOnAPipe() throws Exception {
    // Until the signal has been taken back from the JVM, it only dumps the threads.
    String command =
        "mkfifo keys; ulimit -c 0; sh -c 'echo pid $$; exec espalier repl <>keys 2>/dev/null'";
    try (PseudoTerminal user = new PseudoTerminal(folder, command)) {
      user.see("pid ");
      String quit = "while kill -QUIT " + user.see("\n") + " 2>&-; do sleep 1; done";
      user.see("-> ");
      Shell.run(folder, quit);
      user.seeExit(131);
    }
  }
}
