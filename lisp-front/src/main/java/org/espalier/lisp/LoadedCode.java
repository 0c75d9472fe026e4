package org.espalier.lisp;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * The files that a program gives to {@code load-code} as literals, which become part of it.
 *
 * @param files a list of (name, tree)
 * @param warnings a list of strings, one for each file that could not be taken in
 */
record LoadedCode(Tree files, Tree warnings) {
  static LoadedCode namedBy(Dialect dialect, Tree machine, Run run) {
    if (dialect != Dialect.COMMON) {
      return new LoadedCode(Tree.NIL, Tree.NIL);
    }
    ListBuilder files = new ListBuilder();
    ListBuilder warnings = new ListBuilder();
    Set<String> seen = new HashSet<>();
    for (Tree literal : Lists.items(run.valueOf(Image.entry(dialect, "code-files"), machine))) {
      String name = SystemText.decode(Objects.requireNonNull(Text.bytes(literal)));
      try {
        if (seen.add(name)) {
          files.add(Tree.pair(literal, read(name)));
        }
      } catch (InputException cause) {
        String warning = "espalier: warning: load-code will lack a file: " + cause.getMessage();
        warnings.add(Text.of(SystemText.encode(warning)));
      }
    }
    return new LoadedCode(files.build(), warnings.build());
  }

  private static Tree read(String name) {
    try {
      return DataFile.parse(Source.readBytes(FileNames.path(name))).tree();
    } catch (FormatException cause) {
      throw new InputException(name + " is not virtual code: " + cause.getMessage());
    }
  }

  static Tree takeIn(Tree machine, Tree files, Run run) {
    return files.isNil()
        ? machine
        : run.valueOf(Image.entry(Dialect.COMMON, "take-in"), Tree.pair(machine, files));
  }
}
