package org.espalier.vm.avram.modes;

import java.io.IOException;
import org.espalier.vm.avram.files.Contents;
import org.espalier.vm.avram.options.Option;
import org.espalier.vm.avram.streams.Output;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Tree;

/** The default mode, {@code -r} and {@code -c}: one application to all of standard input. */
public final class WholeInputFilter {
  private WholeInputFilter() {}

  public static void run(LoadedProgram program) throws IOException {
    Output out = program.console.out;
    if (program.line.has(Option.CHOICE_OF_OUTPUT)) {
      Tree contents = program.apply(Contents.ofStandardInput(program.line, program.console));
      if (!contents.isNil()) {
        Contents.write(contents, out);
      }
      return;
    }
    Tree result = program.apply(Contents.ofStandardInput(program.line, program.console).tail());
    if (program.line.has(Option.RAW_OUTPUT)) {
      DataFile.of(result).writeTo(out);
    } else {
      Contents.write(Tree.pair(Tree.NIL, result), out);
    }
  }
}
