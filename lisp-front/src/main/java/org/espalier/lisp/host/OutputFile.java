package org.espalier.lisp.host;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.system.FileNames;

/**
 * A file that is being written. The mode {@code write} empties it first, {@code append} adds to its
 * end, and {@code overwrite} writes over its start. With {@code supersede}, nothing that was there
 * is lost unless the file is closed.
 */
class OutputFile extends BufferedOutputStream {
  private static final Set<String> MODES = Set.of("write", "append", "overwrite", "supersede");

  private OutputFile(OutputStream stream) {
    super(stream);
  }

  static boolean isMode(String mode) {
    return MODES.contains(mode);
  }

  static OutputFile open(Path file, String mode) throws IOException {
    // Whoever opened a descriptor has chosen whether its file is emptied.
    if (FileNames.descriptor(file) != FileNames.NO_DESCRIPTOR) {
      return new OutputFile(Files.newOutputStream(file, APPEND));
    }
    return switch (mode) {
      case "append" -> new OutputFile(Files.newOutputStream(file, CREATE, APPEND));
      case "overwrite" -> new OutputFile(Files.newOutputStream(file, CREATE, WRITE));
      case "supersede" -> superseding(file);
      default -> new OutputFile(Files.newOutputStream(file));
    };
  }

  private static OutputFile superseding(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      file.getFileSystem().provider().checkAccess(file, AccessMode.WRITE);
      Path draft = Files.createTempFile("espalier", null);
      return new Replacement(file, Files.newByteChannel(draft, READ, WRITE, DELETE_ON_CLOSE));
    }
    return Files.exists(file, NOFOLLOW_LINKS)
        ? new OutputFile(Files.newOutputStream(file))
        : new NewFile(file);
  }

  /** Closes it, and undoes what can be undone. */
  void discard() throws IOException {
    close();
  }

  private static final class NewFile extends OutputFile {
    private final Path file;

    NewFile(Path file) throws IOException {
      super(Files.newOutputStream(file));
      this.file = file;
    }

    @Override
    void discard() throws IOException {
      out.close();
      Files.deleteIfExists(file);
    }
  }

  /** The new content waits in a temporary file, so that it need not fit in memory. */
  private static final class Replacement extends OutputFile {
    /** A larger file is copied into place, so a failure at that moment leaves only part of it. */
    private static final long LARGEST_ATOMIC = 1 << 26;

    private final Path file;
    private final SeekableByteChannel draft;

    Replacement(Path file, SeekableByteChannel draft) {
      super(Channels.newOutputStream(draft));
      this.file = file;
      this.draft = draft;
    }

    @Override
    public void close() throws IOException {
      try (InputStream content = Channels.newInputStream(draft)) {
        flush();
        if (draft.position(0).size() <= LARGEST_ATOMIC) {
          AtomicFile.write(file, content.readAllBytes());
        } else {
          try (OutputStream target = Files.newOutputStream(file)) {
            content.transferTo(target);
          }
        }
      }
    }

    @Override
    void discard() throws IOException {
      draft.close();
    }
  }
}
