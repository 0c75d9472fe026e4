package org.espalier.lisp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.link.Snapshot;

/** Compiles the Lisp system, as a step of the build. */
public final class ImageBuilder {
  private static final String FOLDER = "org/espalier/lisp/";

  /** Every compiled program holds the system, and a small function's name outweighs its code. */
  private static final int SMALLEST_NAMED = 50;

  private ImageBuilder() {}

  /** Takes the folder of compiled classes. */
  public static void main(String[] arguments) throws IOException {
    KernelProgram system =
        new KernelProgram(
            Sources.BUNDLED.open(FOLDER + "system/system.k"), Sources.BUNDLED, SMALLEST_NAMED);
    Files.write(
        Path.of(arguments[0], FOLDER, Image.RESOURCE), Snapshot.write(system.constant("image")));
  }
}
