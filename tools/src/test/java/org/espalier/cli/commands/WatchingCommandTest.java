package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;

class WatchingCommandTest extends Workspace {
  private static void assertShows(String expected, Outcome outcome) {
    assertTrue(outcome.err().contains(expected), outcome.err());
  }

  @Test
  void explainShowsThePlaceThePathAndEachChange() {
    Path code =
        assembled(
            "a.avm",
            """
            inner = guard(guard(map note(right,'rest'),identity),constant <'short'>)
            main  = note(guard(inner,bu(identity,'bad:')),'all')
            """);
    Outcome outcome = InProcess.fed("ab\n", "explain", code);
    assertEquals(1, outcome.status());
    assertEquals(
        """
        bad:
        short

        exception 'invalid deconstruction'
          raised by   right
          applied to  nil
          inside      note 'rest'
          inside      note 'all'
          path, from there outward:
            right  on  nil
            note 'rest'  on  nil
            map(note(right,'rest'))  on  <'ab',nil>
        """,
        outcome.err().substring(0, outcome.err().indexOf("    guard(")));
    assertEquals(2, outcome.err().lines().filter(line -> line.startsWith("a guard")).count());
    assertShows("a guard changed the message, inside note 'all'", outcome);
    assertShows("  from  'invalid deconstruction'\n  to    'short'\n", outcome);
    assertShows("  from  'short'\n  to    <'bad:','short'>\n", outcome);
  }

  @Test
  void explainForgetsWhatHasReturned() {
    Path code = assembled("a.avm", "a = compose(left,note(reverse,'done'))", "--avram=-l");
    Outcome outcome = InProcess.fed("\n", "explain", code);
    assertShows("outward:\n    left  on  nil\n    compose(", outcome);
    assertFalse(outcome.err().contains("inside"));
  }

  @Test
  void explainStartsAfreshForEachLine() {
    Path code = assembled("a.avm", "a = conditional(identity,note(reverse,'fine'),left)");
    Outcome outcome = InProcess.fed("ab\n\n", "explain", "-l", code);
    assertEquals("ba\n", outcome.out());
    assertFalse(outcome.err().contains("'ab'"), outcome.err());
  }

  @Test
  void explainShowsAFailingHandler() {
    Path code = assembled("a.avm", "a = guard(fail <'first'>,compose(cat,right))");
    Outcome outcome = InProcess.run("explain", code);
    assertShows("exception 'invalid concatenation'\n  raised by   cat\n", outcome);
    assertShows("compose(cat,right)  on  <'first'>\n    guard(", outcome);
  }

  @Test
  void explainStaysShortAfterDeepRecursion() {
    Path code = assembled("a.avm", "a = refer guard(couple(recur(@l,@rr),left),bu(identity,'in'))");
    Outcome outcome = InProcess.fed("x\n".repeat(20_000), "explain", code);
    String report = outcome.err().substring(outcome.err().indexOf("exception 'invalid recursion'"));
    assertTrue(report.contains(" more ...") && report.lines().count() < 200, report);
  }

  @Test
  void explainCanStopALoopWhoseTurnsLeaveNoPath() {
    Path code = assembled("a.avm", "a = refer note(meta,'spin')");
    Outcome outcome = InProcess.run("explain", "--max-steps", 9999, code);
    assertShows("stopped after 9999 reductions", outcome);
    assertShows("inside      note 'spin'", outcome);
    assertFalse(outcome.err().contains(" more ..."), outcome.err());
  }

  @Test
  void explainSaysWhenThereIsNothingToExplain() {
    assertEquals(
        new Outcome(0, "ba\n", "espalier: the code raised no exception\n"),
        InProcess.fed("ab\n", "explain", "--line", assembled("a.avm", "a = reverse")));
  }

  @Test
  void traceShowsReductionsResultsAndExceptions() {
    Path code = assembled("a.avm", "a = guard(compose(left,right),identity)");
    assertEquals(
        """
        guard(compose(left,right),identity)  on  'a'
          compose(left,right)  on  'a'
            right  on  'a'
            = nil
          left  on  nil
          ! raises 'invalid deconstruction'
          identity  on  <'invalid deconstruction'>
          = <'invalid deconstruction'>
        ! the guard passes on 'invalid deconstruction'
        invalid deconstruction
        """,
        InProcess.fed("a\n", "trace", "-l", code).err());
  }

  @Test
  void traceStopsAtItsLimit() {
    Outcome outcome = InProcess.run("trace", "--limit", 5, assembled("a.avm", "a = refer meta"));
    assertEquals(6, outcome.err().lines().count());
    assertShows("stopped after 5 reductions", outcome);
  }
}
