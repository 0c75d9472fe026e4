package org.espalier.vm.avram;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.espalier.vm.avram.Scratch.CommandResult;
import org.espalier.vm.avram.options.CompiledMode;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompiledModeTest {
  @TempDir Path folder;

  private static String text(CompiledMode mode, Tree code) {
    return new String(mode.file(code).toBytes(), ISO_8859_1);
  }

  @Test
  void ourFilterTakesTextUnlessAnotherModeIsChosen() throws IOException {
    Scratch scratch = new Scratch(folder).file("app", text(CompiledMode.FILTER, Code.REVERSE));
    assertEquals(CommandResult.success("\nd"), scratch.run("app", "d\n"));
    assertEquals(CommandResult.success("\nd"), scratch.run("-j app", "d\n"));
    assertEquals(CommandResult.success("ba\n"), scratch.run("-l app", "ab\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "FILTER, app data",
    "FILTER, -j app - data",
    "FILTER, --force-text-input --unparameterized app data",
    "STREAM, app data",
    "STREAM, --byte-transducer --unparameterized app data"
  })
  void ourFilterRefusesAFileThatItWouldNotRead(CompiledMode mode, String line) throws IOException {
    Scratch scratch = new Scratch(folder).file("app", text(mode, Code.IDENTITY)).file("data", "a");
    String refusal =
        """
        app: this program reads standard input and takes no parameter: data
        hint: give it a file with <, as in: avram app < FILE
        """;
    assertEquals(new CommandResult(1, "", refusal), scratch.run(line, "b\n"));
  }

  @Test
  void aParameterIsIgnoredWhereTheUserOrAnotherCompilerAsksForThat() throws IOException {
    String ours = text(CompiledMode.FILTER, Code.REVERSE);
    Scratch scratch =
        new Scratch(folder).file("app", ours).file("theirs", ours.replace("#\\", "# x\n#\\"));
    CommandResult reversed = CommandResult.success("\nd");
    assertEquals(reversed, scratch.run("app -", "d\n"));
    assertEquals(reversed, scratch.run("-u app ignored", "d\n"));
    assertEquals(
        reversed, scratch.run("--force-text-input --unparameterized theirs ignored", "d\n"));
  }

  @Test
  void ourProgramWithFilesNeedsNoParameter() throws IOException {
    Tree shown = Tree.pair(Tree.pair(Tree.TRUE, Tree.NIL), Tree.pair(Tree.NIL, Text.lines("hi")));
    String file = text(CompiledMode.FILES, Code.constant(Tree.pair(shown, Tree.NIL)));
    assertEquals(CommandResult.success("hi"), new Scratch(folder).file("app", file).run("app", ""));
  }

  @Test
  void anyOtherPreambleChoosesNothing() throws IOException {
    String theirs = text(CompiledMode.FILTER, Code.IDENTITY).replace("#\\", "# by Ursala\n#\\");
    assertEquals(
        CommandResult.success("\n"), new Scratch(folder).file("app", theirs).run("app", "d\n"));
  }

  @Test
  void anEditorsBlanksChangeNothing() throws IOException {
    String edited = "\n \n" + text(CompiledMode.FILTER, Code.REVERSE).replace("\n", " \t\n") + "\n";
    Scratch scratch = new Scratch(folder).file("app", edited).file("blanks", edited.substring(3));
    assertEquals(CommandResult.success("\nd"), scratch.run("app", "d\n"));
    assertEquals(CommandResult.success("\nd"), scratch.run("blanks", "d\n"));
  }
}
