package org.espalier.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.source.Source;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.matching.Family;
import org.espalier.vm.snapshot.Snapshot;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Adds each jet's code, as the kernel library compiles now, to its family's file. Nothing is taken
 * out, so programs that were compiled earlier keep their jets. {@code vm/record-jets} runs it.
 */
public final class JetRecorder {
  private JetRecorder() {}

  /** Takes the folder of the files. */
  public static void main(String[] arguments) throws IOException {
    for (String name : record(Path.of(arguments[0]))) {
      System.out.println("recorded " + name);
    }
  }

  /** Gives the names of the jets whose code was new. A file that lacks nothing is not written. */
  static List<String> record(Path folder) throws IOException {
    KernelProgram library = new KernelProgram(Source.of("empty.k", ""), Sources.FILES);
    List<String> added = new ArrayList<>();
    for (Family family : Family.values()) {
      List<Tree> known = read(folder, family);
      int before = known.size();
      for (Jet jet : family.jets()) {
        for (Tree code :
            family == Family.RETIRED ? formerCode(jet, folder) : List.of(noteFor(jet, library))) {
          if (!known.contains(code)) {
            known.add(code);
            added.add(jet.name());
          }
        }
      }
      if (known.size() > before) {
        Files.write(folder.resolve(family.codeFile()), Snapshot.write(Lists.of(known)));
      }
    }
    return added;
  }

  private static List<Tree> read(Path folder, Family family) throws IOException {
    Path file = folder.resolve(family.codeFile());
    Tree list = Files.exists(file) ? Snapshot.read(Files.readAllBytes(file)) : Tree.NIL;
    return new ArrayList<>(Lists.items(list));
  }

  /** The library can no longer give a retired jet's code, but the family that it left has it. */
  private static List<Tree> formerCode(Jet jet, Path folder) throws IOException {
    List<Tree> former = new ArrayList<>();
    for (Family family : Family.values()) {
      if (family.jets().stream().noneMatch(other -> other.name().equals(jet.name()))) {
        read(folder, family).stream().filter(code -> isNamed(code, jet)).forEach(former::add);
      }
    }
    return former;
  }

  private static boolean isNamed(Tree code, Jet jet) {
    return Combinator.of(code) == Combinator.NOTE
        && jet.name().equals(Text.string(Combinator.NOTE.operand(code, 1)));
  }

  private static Tree noteFor(Jet jet, KernelProgram library) {
    Tree code = library.function(jet.name());
    if (!isNamed(code, jet)) {
      throw new IllegalStateException(jet.name() + " is compiled with no note of its own name");
    }
    return code;
  }
}
