package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends Workspace {
  /** Without the progress, of which there is some only if the machine is slow or busy. */
  private static Outcome check(Object... arguments) {
    Outcome outcome =
        InProcess.run(Stream.concat(Stream.of("check"), Stream.of(arguments)).toArray());
    String progress = "(?m)^espalier: (input \\d+ of \\d+|shrinking a counter-example of .*)\n";
    return new Outcome(outcome.status(), outcome.out(), outcome.err().replaceAll(progress, ""));
  }

  private static void assertFinds(String expected, Outcome outcome) {
    assertEquals(1, outcome.status(), outcome.out());
    assertTrue(outcome.out().contains(expected), outcome.out() + outcome.err());
  }

  @Test
  void aSoundFilterPassesAndWritesNoProfile() {
    Path code = assembled("a.avm", "a = profile(map reverse,'all')");
    assertEquals(
        new Outcome(0, "no failure in 50 inputs of seed 1\n", ""), check("--tries", 50, code));
    assertTrue(Files.notExists(Path.of("profile.txt")));
  }

  @Test
  void aKeywordInTheCodeIsFoundShrunkAndSaved() throws IOException {
    Path code =
        assembled("it's.avm", "a = map conditional(bu(compare,'-5% off'),fail <'no'>,identity)");
    Path saved = folder.resolve("input");
    Outcome outcome = check(code, "--save", saved);
    assertFinds(": '-5% off'\n  " + code + " fails with 'no'\n", outcome);
    assertFinds("printf '\\0555\\045 off' | avram '" + folder + "/it'\\''s.avm'\n", outcome);
    assertEquals("-5% off", Files.readString(saved));
  }

  @Test
  void theSeedDecidesTheSearch() {
    Path code = assembled("a.avm", "a = conditional(bu(member,`7),fail <'no'>,identity)");
    Outcome first = check("-l", code, "--seed", 3);
    assertFinds(": '7'\n", first);
    assertEquals(first, check("-l", code, "--seed", 3));
    assertNotEquals(first, check("-l", code, "--seed", 4));
  }

  @Test
  void eachExecutableRunsWithItsOwnOptions() {
    Path whole = assembled("whole", "a = map reverse");
    Path lines = assembled("lines", "a = reverse", "--avram=-l");
    assertEquals(0, check(whole, "--against", lines, "--tries", 50).status());
    assertFinds(" gives ", check(lines, "--against", assembled("id", "a = identity")));
  }

  @Test
  void theSameFailureIsNoDifference() {
    Path one = assembled("one", "a = weight");
    Path other = assembled("other", "a = compose(identity,weight)");
    assertFinds("invalid text format", check(one));
    assertEquals(0, check(one, "--against", other, "--tries", 20).status());
  }

  @Test
  void treesShrinkToo() {
    assertFinds(
        "fails with 'invalid transpose'\nreplay:\n  printf 't<\\n' | avram -r ",
        check("-r", assembled("a.avm", "a = transpose")));
  }

  @Test
  void endlessRunsAndEndlessOutputAreFindings() {
    assertFinds(
        "does not end within 1000 steps",
        check("--max-steps", 1000, assembled("a.avm", "a = refer meta")));
    Path flood = assembled("b.avm", "a = constant (nil,'" + "x".repeat(1000) + "')");
    assertFinds("does not end within 16 MB of output", check("-b", flood));
  }

  @Test
  void aProgramThatTakesParametersIsRefused() {
    Path code = assembled("a", "a = identity", "--avram=--par");
    assertEquals(
        new Outcome(1, "", "espalier: " + code + " is no filter: it runs with --par\n"),
        check(code));
  }
}
