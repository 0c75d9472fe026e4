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

class AsmCommandTest extends Workspace {
  @Test
  void writesToStandardOutput() {
    assertEquals(new Outcome(0, "t\\\n", ""), InProcess.fed("a = reverse", "asm", "-"));
  }

  @Test
  void anExecutableGivesAvramItsOptions() throws IOException {
    Path program = assembled("rev", "a = reverse", "--avram=-l");
    assertEquals("#!/bin/sh\n#\\\nexec avram -l \"$0\" \"$@\"\nt\\\n", Files.readString(program));
    assertTrue(Files.isExecutable(program));
  }

  @Test
  void anErrorLeavesTheOutputAsItWas() throws IOException {
    Path source = file("a.silly", "a = left\r\nb = map(lfet)\r\n");
    Path output = file("a.avm", "precious");
    assertEquals(
        new Outcome(
            1, "", source + ":2:9: 'lfet' is not declared above\nb = map(lfet)\n        ^\n"),
        InProcess.run("asm", source, "-o", output));
    assertEquals("precious", Files.readString(output));
  }

  @Test
  void theSourceIsNeverWrittenOver() throws IOException {
    Path source = file("a.silly", "a = left");
    Path link = Files.createSymbolicLink(folder.resolve("link"), source);
    assertEquals(1, InProcess.run("asm", source, "-o", link).status());
    assertEquals("a = left", Files.readString(source));
  }

  @Test
  void nestingWorksUpToItsLimit() {
    String deepest = "(".repeat(10_000) + "reverse" + ")".repeat(10_000);
    assertEquals(new Outcome(0, "t\\\n", ""), InProcess.fed("a = " + deepest, "asm", "-"));
    assertTrue(
        InProcess.fed("a = (" + deepest + ")", "asm", "-")
            .err()
            .startsWith("standard input:1:10005: brackets may nest at most 10000 deep"));
  }

  @Test
  void anEndlessApplicationIsStoppedAtTheTimeLimit() {
    String source = "a = left\nmain = iterate(constant(nil,nil),identity) nil";
    Outcome outcome =
        InProcess.fed(source, "asm", "-", "--max-steps", "999999999999999", "--timeout", "1");
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().matches("(?s)standard input:\\d+:\\d+: time ran out here; see --timeout\n.*"),
        outcome.err());
  }
}
