package org.espalier.vm.avram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.vm.avram.Scratch.CommandResult;
import org.espalier.vm.avram.options.Option;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private Scratch scratch;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    scratch = new Scratch(folder).code(Code.REVERSE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-l app",
        "--l app.avm",
        "--line-map -f -j app",
        "--emulation=0.13.0 -l app",
        "--em=0.9.4 -l -u app --ignored",
        "-t -l app",
        "--parallel app"
      })
  void spellingsOfALineMap(String line) {
    assertEquals(CommandResult.success("ba\n"), scratch.run(line, "ab\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "-r | no code file",
        "-x app | unrecognized option: -x",
        "-rf app | unrecognized option: -rf",
        "--raw=1 app | unrecognized option: --raw=1",
        "-r -l app | --raw-output conflicts with --line-map",
        "-u -.x app | --unparameterized conflicts with -.x",
        "-d -m app | --default-to-stdin conflicts with --map-to-each-file",
        "-j -i app | --jail conflicts with --interactive",
        "-j -s app | --jail conflicts with --step",
        "-r app file | --raw-output reads standard input and takes no parameter: file",
        "--emulation=0.14.0 app | can't emulate version 0.14.0",
        "--emulation=new app | can't emulate version new",
        "--em=0.1.0 --em=0.1.0 app | multiple version specifications",
        "--open app | --open is not supported; code with the par note"
      })
  void misuseIsNamed(String line, String cause) {
    CommandResult outcome = scratch.run(line, "");
    assertEquals(1, outcome.exit());
    assertTrue(outcome.err().startsWith("avram: " + cause), outcome.err());
  }

  @Test
  void badCodeFileGetsItsCauseAndPosition() throws IOException {
    assertEquals(
        new CommandResult(
            1,
            "",
            "cut: invalid raw file format in lib/cut\n"
                + "hint: line 2, column 4: the file ends inside the code; is it truncated?\n"),
        scratch.file("lib/cut", "#\nwOm\n").run("lib/cut", ""));
  }

  @Test
  void textWithNonzeroPaddingIsNoData() throws IOException {
    assertEquals(CommandResult.success("A"), scratch.code(Code.IDENTITY).run("app", "A"));
  }

  @Test
  void missingLibraryIsNamed() throws IOException {
    scratch.code(Code.library(Text.of("pcx"), Text.of("simplex")));
    assertEquals(
        "unrecognized library\nhint: the program calls 'simplex' of the library 'pcx';"
            + " 'avram -e' lists what is installed\n",
        scratch.run("app", "").err());
    assertTrue(scratch.run("-e", "").out().contains("\nmath    acos acosh add "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dist/man/avram.1", "dist/completion/avram", "docs/avram.md"})
  void everyOptionIsDescribed(String file) throws IOException {
    String text = Files.readString(Path.of(System.getProperty("espalier.root"), file));
    String help = scratch.run("--help", "").out();
    for (Option option : Option.values()) {
      assertTrue(text.replace("\\-", "-").contains(option.longForm), option.longForm);
      assertTrue(help.contains(option.longForm), option.longForm);
    }
  }
}
