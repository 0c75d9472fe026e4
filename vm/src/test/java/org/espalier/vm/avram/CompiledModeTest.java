package org.espalier.vm.avram;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.espalier.vm.avram.Scratch.Outcome;
import org.espalier.vm.avram.options.CompiledMode;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompiledModeTest {
  @TempDir Path folder;

  private static String text(CompiledMode mode, Tree code) {
    return new String(mode.file(code).toBytes(), ISO_8859_1);
  }

  @Test
  void ourFilterTakesTextUnlessAnotherModeIsChosen() throws IOException {
    Scratch scratch = new Scratch(folder).file("app", text(CompiledMode.FILTER, Code.REVERSE));
    assertEquals(Outcome.success("\nd"), scratch.run("app", "d\n"));
    assertEquals(Outcome.success("\nd"), scratch.run("-j app ignored", "d\n"));
    assertEquals(Outcome.success("ba\n"), scratch.run("-l app", "ab\n"));
  }

  @Test
  void ourProgramWithFilesNeedsNoParameter() throws IOException {
    Tree shown = Tree.pair(Tree.pair(Tree.TRUE, Tree.NIL), Tree.pair(Tree.NIL, Text.lines("hi")));
    String file = text(CompiledMode.FILES, Code.constant(Tree.pair(shown, Tree.NIL)));
    assertEquals(Outcome.success("hi"), new Scratch(folder).file("app", file).run("app", ""));
  }

  @Test
  void anyOtherPreambleChoosesNothing() throws IOException {
    String theirs = text(CompiledMode.FILTER, Code.IDENTITY).replace("#\\", "# by Ursala\n#\\");
    assertEquals(Outcome.success("\n"), new Scratch(folder).file("app", theirs).run("app", "d\n"));
  }

  @Test
  void anEditorsBlanksChangeNothing() throws IOException {
    String edited = "\n \n" + text(CompiledMode.FILTER, Code.REVERSE).replace("\n", " \t\n") + "\n";
    Scratch scratch = new Scratch(folder).file("app", edited).file("blanks", edited.substring(3));
    assertEquals(Outcome.success("\nd"), scratch.run("app", "d\n"));
    assertEquals(Outcome.success("\nd"), scratch.run("blanks", "d\n"));
  }
}
