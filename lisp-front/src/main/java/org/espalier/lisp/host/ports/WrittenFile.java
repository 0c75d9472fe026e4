package org.espalier.lisp.host.ports;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.CRC32C;
import org.espalier.lisp.host.requests.HostText;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;

/**
 * A file that is being written. The mode {@code write} empties it first, {@code append} adds to its
 * end, and {@code overwrite} writes over its start. With {@code supersede}, nothing that was there
 * is lost unless the file is closed.
 */
public class WrittenFile {
  private static final Set<String> MODES = Set.of("write", "append", "overwrite", "supersede");
  private static final int PIECE = 1 << 20;

  final Path file;
  final Outlet outlet;

  /** The mode of its {@link Bookmark}. */
  private final String manner;

  /** The bytes that a resumed job had already put in it. */
  private final long start;

  private WrittenFile(Path file, String manner, long start, Outlet.Sink sink) {
    this.file = file;
    this.manner = manner;
    this.start = start;
    outlet = new Outlet(sink);
  }

  public static boolean isMode(String mode) {
    return MODES.contains(mode);
  }

  static WrittenFile open(Path file, String mode) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      Outlet.Sink device = Outlet.Sink.of(Files.newOutputStream(file, WRITE));
      return new WrittenFile(file, "append", 0, device);
    }
    // Whoever opened a descriptor has chosen whether its file is emptied.
    if (mode.equals("append") || FileNames.descriptor(file) != FileNames.NO_DESCRIPTOR) {
      FileChannel channel = FileChannel.open(file, CREATE, APPEND);
      return new Appended(file, new LastLine(ChannelSink.appending(file, channel)));
    }
    if (!mode.equals("supersede")) {
      return from(0, file, mode);
    }
    if (Files.exists(file)) {
      file.getFileSystem().provider().checkAccess(file, AccessMode.WRITE);
      Path draft = Files.createTempFile("espalier", null);
      return new Replacement(file, FileChannel.open(draft, READ, WRITE, DELETE_ON_CLOSE));
    }
    return from(0, file, Files.exists(file, NOFOLLOW_LINKS) ? "write" : "new");
  }

  private static WrittenFile from(long start, Path file, String manner) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    try {
      if (!manner.equals("overwrite")) {
        channel.truncate(start);
      }
      Outlet.Sink sink = ChannelSink.from(start, file, channel.position(start));
      return manner.equals("new")
          ? new NewFile(file, start, sink)
          : new WrittenFile(file, manner, start, sink);
    } catch (IOException failure) {
      channel.close();
      throw failure;
    }
  }

  /** Drops what an earlier resumption of the same job has added. */
  static WrittenFile reopen(Path file, Bookmark mark) throws IOException {
    WrittenFile reopened =
        mark.length() == 0 && !mark.mode().equals("new")
            ? open(file, mark.mode())
            : from(mark.length(), file, mark.mode());
    reopened.outlet.write(HostText.bytes(mark.unwritten()));
    return reopened;
  }

  /** What a full disk will not take is saved with the job. */
  public final Bookmark bookmark(long id, String name) throws IOException {
    synchronized (outlet) {
      try {
        outlet.flush();
      } catch (IOException stillInTheBuffer) {
        withdrawTornLine();
      }
      byte[] unwritten = outlet.unwritten();
      Tree text = PackedText.of(unwritten, 0, unwritten.length);
      return bookmark(id, name, start + outlet.delivered(), text);
    }
  }

  void withdrawTornLine() {}

  Bookmark bookmark(long id, String name, long written, Tree buffered) throws IOException {
    sync();
    return manner.equals("append")
        ? new Bookmark(id, manner, name, 0, 0, buffered)
        : new Bookmark(id, manner, name, written, checksum(file, written), buffered);
  }

  /** A saved job outlasts a crash, so the bytes that it counts on must too. */
  private void sync() {
    if (Files.isRegularFile(file)) {
      try (FileChannel channel = FileChannel.open(file, WRITE)) {
        channel.force(true);
      } catch (IOException notEveryFileCanBe) {
        // The job is still worth saving.
      }
    }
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

  public static boolean isAsLeft(Path file, Bookmark mark) {
    return mark.length() == 0 || checksum(file, mark.length()) == mark.checksum();
  }

  /** Does the part of closing that needs room on the disk. If it fails, nothing is lost. */
  void complete() throws IOException {
    outlet.flush();
  }

  void close() throws IOException {
    try {
      complete();
    } finally {
      outlet.abandon();
    }
  }

  /** Lets go of it, and neither finishes nor undoes it. */
  final void abandon() {
    try {
      outlet.abandon();
    } catch (IOException nothingToLose) {
      // The saved job has whatever the file lacks.
    }
  }

  /** Closes it, and undoes what can be undone. */
  void discard() throws IOException {
    close();
  }

  private static final class Appended extends WrittenFile {
    private final LastLine lastLine;

    Appended(Path file, LastLine lastLine) {
      super(file, "append", 0, lastLine);
      this.lastLine = lastLine;
    }

    @Override
    void withdrawTornLine() {
      byte[] rest = outlet.unwritten();
      byte[] begun = lastLine.withdrawFrom(file);
      outlet.setUnwritten(
          ByteBuffer.allocate(begun.length + rest.length).put(begun).put(rest).array());
    }
  }

  private static final class NewFile extends WrittenFile {
    NewFile(Path file, long start, Outlet.Sink sink) {
      super(file, "new", start, sink);
    }

    @Override
    void close() throws IOException {
      try {
        super.close();
      } catch (IOException unfinished) {
        Files.deleteIfExists(file);
        throw unfinished;
      }
    }

    @Override
    void discard() throws IOException {
      outlet.abandon();
      Files.deleteIfExists(file);
    }
  }

  /** The new content waits in a temporary file, so that it need not fit in memory. */
  private static final class Replacement extends WrittenFile {
    private final FileChannel draft;
    private boolean isInPlace;

    Replacement(Path file, FileChannel draft) {
      super(file, "supersede", 0, ChannelSink.ofNameless(draft));
      this.draft = draft;
    }

    /** The draft ends with this process, so the job takes its content along. */
    @Override
    Bookmark bookmark(long id, String name, long written, Tree buffered) throws IOException {
      Tree content = buffered;
      try {
        for (long end = written; end > 0; end -= PIECE) {
          int size = (int) Math.min(end, PIECE);
          byte[] piece = Channels.newInputStream(draft.position(end - size)).readNBytes(size);
          content = PackedText.of(piece, 0, piece.length, content);
        }
      } finally {
        draft.position(written);
      }
      return new Bookmark(id, "supersede", name, 0, 0, content);
    }

    @Override
    void complete() throws IOException {
      if (!isInPlace) {
        super.complete();
        try {
          AtomicFile.write(file, out -> Channels.newInputStream(draft.position(0)).transferTo(out));
        } finally {
          draft.position(outlet.delivered());
        }
        isInPlace = true;
      }
    }

    @Override
    void discard() throws IOException {
      outlet.abandon();
    }
  }
}
