package org.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.espalier.cli.commands.Subcommands;
import org.espalier.cli.process.Streams;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EspalierTest {
  @Test
  void everySubcommandIsListedAndHasHelp() {
    String overview = InProcess.run("--help").out();
    for (String name : Subcommands.all().getSubcommands().keySet()) {
      assertTrue(overview.contains("\n  " + name + " "), name);
      assertTrue(InProcess.run(name, "--help").out().startsWith("Usage: espalier " + name), name);
      assertEquals(InProcess.run(name, "--help"), InProcess.run("help", name));
    }
    assertEquals(new Outcome(2, "", overview), InProcess.run());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          frob            | 2 | espalier: there is no command 'frob' (see 'espalier --help')
          --frob          | 2 | espalier: Unknown option: '--frob' (see 'espalier --help')
          asm             | 2 | espalier asm: Missing required parameter: 'FILE' (see 'espalier asm --help')
          asm @absent     | 1 | espalier: can't read @absent: No such file or directory
          dis .           | 1 | espalier: can't read .: Is a directory
          """)
  void aMistakeGetsOneLine(String arguments, int status, String message) {
    assertEquals(
        new Outcome(status, "", message + "\n"), InProcess.run((Object[]) arguments.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 141, ''",
    "No space left, 1, espalier: can't write to standard output: No space left"
  })
  void aFailedWriteIsReportedUnlessTheReaderHasGone(String cause, int status, String message)
      throws InterruptedException {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int next) throws IOException {
            throw new IOException(cause);
          }
        };
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream("a = left".getBytes(UTF_8));
    Streams streams = new Streams(in, failing, new PrintStream(err, true, UTF_8));
    assertEquals(status, Espalier.execute(new String[] {"asm", "-"}, streams));
    assertEquals(message, err.toString(UTF_8).strip());
  }
}
