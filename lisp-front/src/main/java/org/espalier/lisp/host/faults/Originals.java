package org.espalier.lisp.host.faults;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.espalier.lisp.host.requests.RequestFailure;
import org.espalier.source.InputException;
import org.jspecify.annotations.Nullable;

/** The real input and files behind every {@link Sandbox} of a search. Each is read only once. */
final class Originals {
  private static final int MOST_BYTES = 1 << 28;

  private final InputStream in;
  private byte @Nullable [] input;
  private final Map<Path, byte[]> files = new HashMap<>();

  Originals(InputStream in) {
    this.in = in;
  }

  byte[] input() {
    try {
      if (input == null) {
        input = whole(in, "standard input");
      }
      return input;
    } catch (IOException cause) {
      throw InputException.of("can't read standard input", cause);
    }
  }

  byte[] file(Path file, String name) {
    byte[] content = files.get(file);
    if (content == null) {
      try (InputStream stream = Files.newInputStream(file)) {
        content = whole(stream, name);
      } catch (IOException cause) {
        throw RequestFailure.of(name, cause);
      }
      files.put(file, content);
    }
    return content;
  }

  private static byte[] whole(InputStream stream, String name) throws IOException {
    // A FileInputStream's own readNBytes seeks, and so fails on a pipe.
    byte[] content = new BufferedInputStream(stream).readNBytes(MOST_BYTES + 1);
    if (content.length > MOST_BYTES) {
      throw new InputException(name + " has more than 256 MB, which is too much for --faults");
    }
    return content;
  }

  /** Refuses what the system would. */
  static void checkWritable(Path file, String name) {
    Path tested = Files.exists(file) ? file : file.resolveSibling(".");
    try {
      tested.getFileSystem().provider().checkAccess(tested, AccessMode.WRITE);
      if (Files.isDirectory(file)) {
        throw new IOException("Is a directory");
      }
    } catch (IOException cause) {
      throw RequestFailure.of(name, cause);
    }
  }
}
