package org.espalier.lisp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.source.SourceException;
import org.espalier.vm.eval.Run;
import org.espalier.vm.snapshot.Snapshot;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Compiles the Lisp system, as a step of the build. */
public final class ImageBuilder {
  private static final String FOLDER = "org/espalier/lisp/";

  /** Every compiled program holds the system, and a small function's name outweighs its code. */
  private static final int SMALLEST_NAMED = 50;

  private ImageBuilder() {}

  /** Takes the folder of compiled classes, and then the dialects to build, if not all. */
  public static void main(String[] arguments) throws IOException {
    List<String> wanted = List.of(arguments).subList(1, arguments.length);
    try {
      for (Dialect dialect : Dialect.values()) {
        if (wanted.isEmpty() || wanted.contains(dialect.name())) {
          Files.write(
              Path.of(arguments[0], FOLDER, dialect.resource), Snapshot.write(entries(dialect)));
        }
      }
    } catch (SourceException mistake) {
      System.err.println(mistake.getMessage());
      System.exit(1);
    } catch (Raised mistake) {
      for (Tree line : Lists.items(mistake.value())) {
        String text = Text.string(line);
        System.err.println(text == null ? "(not text)" : SystemText.decode(text));
      }
      System.exit(1);
    }
  }

  /** Expanding the common library is more work than a constant may be, so it is left as code. */
  private static Tree entries(Dialect dialect) {
    return switch (dialect) {
      case L110 -> constant("system/system.k", "image");
      case COMMON ->
          new Run().onLargeStack().valueOf(constant("common/common.k", "common-image"), Tree.NIL);
    };
  }

  private static Tree constant(String file, String name) {
    return new KernelProgram(Sources.BUNDLED.open(FOLDER + file), Sources.BUNDLED, SMALLEST_NAMED)
        .constant(name);
  }
}
