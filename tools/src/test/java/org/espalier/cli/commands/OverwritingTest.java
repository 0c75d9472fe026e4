package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An option replaces an empty file or an earlier one of its own kind, and nothing else. */
class OverwritingTest extends Workspace {
  private static void assertRefused(String message, Outcome outcome) {
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("won't write over " + message), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "each t -o @out",
        "compile @p.l -o @out",
        "asm @a.silly -o @out",
        "run @p.l --save @out",
        "each (car(fields)t) @p.l --save @out",
        "resume @job -e (erret(list)) --save @out",
        "test @p.lisp --junit @out"
      })
  void dataIsRefusedAndItsOwnKindIsReplaced(String command) throws IOException {
    Path program = file("p.l", "(car 1) (car 2)");
    file("a.silly", "a = left");
    file("p.lisp", "(defproperty p () t)");
    InProcess.run("run", "--save", folder.resolve("job"), program);
    Object[] words =
        Arrays.stream(command.split(" ")).map(word -> word.replace("@", folder + "/")).toArray();
    for (String data : List.of("a,b\n", "#!/bin/sh\necho mine\n", "<?xml version=\"1.0\"?><a/>")) {
      Path out = file("out", data);
      assertRefused(out + ", which is not ", InProcess.run(words));
      assertEquals(data, Files.readString(out));
    }
    Path out = file("out", "");
    Outcome overEmpty = InProcess.run(words);
    assertNotEquals(0, Files.size(out));
    assertEquals(overEmpty, InProcess.run(words));
  }

  @Test
  void aJobIsNotSavedOverAnEmptyFileThatItHasOpen() throws IOException {
    Path job = folder.resolve("job");
    Path out = folder.resolve("out");
    InProcess.run("run", "--save", job, "-e", "(outfile '\"%s\") (car 1)".formatted(out));
    assertRefused(
        out + ", which is open in the job",
        InProcess.run("resume", job, "--save", out, "-e", "(erret 1)"));
    assertEquals("", Files.readString(out));
  }

  @Test
  void aJobIsNotSavedOverAFileThatItHasMade() throws IOException {
    Path out = folder.resolve("out");
    String source = "(setq o (outfile '\"%s\")) (print 1 o) (close o) (car 1)".formatted(out);
    assertRefused(
        out + ", which is not a saved job", InProcess.run("run", "--save", out, "-e", source));
    assertEquals("1", Files.readString(out));
  }

  @Test
  void twoOptionsCannotNameOneNewFile() {
    Path out = folder.resolve("out");
    assertRefused(
        out + ", which is the rejects file",
        InProcess.run("each", "--save", out, "--rejects", folder + "/./out", "t"));
    assertFalse(Files.exists(out));
  }
}
