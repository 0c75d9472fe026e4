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
import java.util.zip.CRC32C;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;

/**
 * A file that is being written. The mode {@code write} empties it first, {@code append} adds to its
 * end, and {@code overwrite} writes over its start. With {@code supersede}, nothing that was there
 * is lost unless the file is closed.
 */
class WrittenFile extends BufferedOutputStream {
  private static final Set<String> MODES = Set.of("write", "append", "overwrite", "supersede");
  private static final int PIECE = 1 << 20;

  final Path file;

  /** The mode of its {@link Bookmark}. */
  private final String manner;

  /** The bytes that it has taken, those in the buffer included. */
  private long length;

  private WrittenFile(Path file, String manner, OutputStream stream) {
    super(stream);
    this.file = file;
    this.manner = manner;
  }

  static boolean isMode(String mode) {
    return MODES.contains(mode);
  }

  static WrittenFile open(Path file, String mode) throws IOException {
    // Whoever opened a descriptor has chosen whether its file is emptied.
    if (FileNames.descriptor(file) != FileNames.NO_DESCRIPTOR) {
      return new WrittenFile(file, "append", Files.newOutputStream(file, APPEND));
    }
    return switch (mode) {
      case "append" -> new WrittenFile(file, mode, Files.newOutputStream(file, CREATE, APPEND));
      case "overwrite" -> new WrittenFile(file, mode, Files.newOutputStream(file, CREATE, WRITE));
      case "supersede" -> superseding(file);
      default -> new WrittenFile(file, mode, Files.newOutputStream(file));
    };
  }

  private static WrittenFile superseding(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      file.getFileSystem().provider().checkAccess(file, AccessMode.WRITE);
      Path draft = Files.createTempFile("espalier", null);
      return new Replacement(file, Files.newByteChannel(draft, READ, WRITE, DELETE_ON_CLOSE));
    }
    return Files.exists(file, NOFOLLOW_LINKS)
        ? new WrittenFile(file, "write", Files.newOutputStream(file))
        : new NewFile(file, Files.newOutputStream(file));
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    super.write(bytes);
    length += bytes.length;
  }

  /** What a full disk will not take is saved with the job. */
  final Bookmark bookmark(long id, String name) throws IOException {
    try {
      flush();
    } catch (IOException stillInTheBuffer) {
      return bookmark(id, name, length - count, PackedText.of(buf.clone(), 0, count));
    }
    return bookmark(id, name, length, Tree.NIL);
  }

  Bookmark bookmark(long id, String name, long written, Tree buffered) throws IOException {
    return manner.equals("append") || (Files.exists(file) && !Files.isRegularFile(file))
        ? new Bookmark(id, "append", name, 0, 0, buffered)
        : new Bookmark(id, manner, name, written, checksum(file, written), buffered);
  }

  /** Of the file's first bytes; -1 if they cannot all be read. */
  private static long checksum(Path file, long size) {
    CRC32C sum = new CRC32C();
    try (InputStream in = Files.newInputStream(file)) {
      for (long left = size; left > 0; left -= PIECE) {
        byte[] piece = in.readNBytes((int) Math.min(left, PIECE));
        if (piece.length < Math.min(left, PIECE)) {
          return -1;
        }
        sum.update(piece);
      }
      return sum.getValue();
    } catch (IOException unreadable) {
      return -1;
    }
  }

  static boolean isAsLeft(Path file, Bookmark mark) {
    return mark.length() == 0 || checksum(file, mark.length()) == mark.checksum();
  }

  /** Drops what an earlier resumption of the same job has added. */
  static WrittenFile reopen(Path file, Bookmark mark) throws IOException {
    WrittenFile reopened;
    if (mark.length() == 0 && !mark.mode().equals("new")) {
      reopened = open(file, mark.mode());
    } else {
      SeekableByteChannel channel = Files.newByteChannel(file, CREATE, WRITE);
      if (!mark.mode().equals("overwrite")) {
        channel.truncate(mark.length());
      }
      OutputStream stream = Channels.newOutputStream(channel.position(mark.length()));
      reopened =
          mark.mode().equals("new")
              ? new NewFile(file, stream)
              : new WrittenFile(file, mark.mode(), stream);
      reopened.length = mark.length();
    }
    reopened.write(Services.bytes(mark.unwritten()));
    return reopened;
  }

  /** Lets go of it, and neither finishes nor undoes it. */
  final void abandon() {
    try {
      out.close();
    } catch (IOException nothingToLose) {
      // The saved job has whatever the file lacks.
    }
  }

  /** Closes it, and undoes what can be undone. */
  void discard() throws IOException {
    close();
  }

  private static final class NewFile extends WrittenFile {
    NewFile(Path file, OutputStream stream) {
      super(file, "new", stream);
    }

    @Override
    public void close() throws IOException {
      try {
        super.close();
      } catch (IOException unfinished) {
        Files.deleteIfExists(file);
        throw unfinished;
      }
    }

    @Override
    void discard() throws IOException {
      out.close();
      Files.deleteIfExists(file);
    }
  }

  /** The new content waits in a temporary file, so that it need not fit in memory. */
  private static final class Replacement extends WrittenFile {
    /** A larger file is copied into place, so a failure at that moment leaves only part of it. */
    private static final long LARGEST_ATOMIC = 1 << 26;

    private final SeekableByteChannel draft;

    Replacement(Path file, SeekableByteChannel draft) {
      super(file, "supersede", Channels.newOutputStream(draft));
      this.draft = draft;
    }

    /** The draft ends with this process, so the job takes its content along. */
    @Override
    Bookmark bookmark(long id, String name, long written, Tree buffered) throws IOException {
      Tree content = buffered;
      for (long end = written; end > 0; end -= PIECE) {
        int size = (int) Math.min(end, PIECE);
        byte[] piece = Channels.newInputStream(draft.position(end - size)).readNBytes(size);
        content = PackedText.of(piece, 0, piece.length, content);
      }
      draft.position(written);
      return new Bookmark(id, "supersede", name, 0, 0, content);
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
