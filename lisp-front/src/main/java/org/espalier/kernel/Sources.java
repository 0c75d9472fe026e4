package org.espalier.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.system.FileNames;

/** Where included files come from. */
public enum Sources {
  FILES,

  /** Resources in our own jar, by their paths. */
  BUNDLED;

  public Source open(String path) {
    if (this == FILES) {
      return Source.read(path);
    }
    try (InputStream in = Sources.class.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw new InputException("can't read " + path + ": no such resource");
      }
      return Source.of(path, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Source beside(Source neighbour, String name) {
    try {
      return open(
          FileNames.name(
              FileNames.path(neighbour.name()).resolveSibling(FileNames.path(name)).normalize()));
    } catch (InvalidPathException e) {
      throw new InputException("not a file name: " + e.getReason());
    }
  }
}
