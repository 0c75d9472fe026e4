package org.espalier.vm.format;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.espalier.vm.system.FileNames;

/**
 * Writes files so that a failure leaves what was there. Symbolic links are followed; modes, owners,
 * ACLs, extended attributes and hard links are kept; a device or a pipe is simply written to. A
 * file that is made or replaced is on the disk, under its name, when the call returns.
 */
public final class AtomicFile {
  private static final int CHUNK = 1 << 20;

  /** What a file is to hold. It may be asked for more than once, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Creates or replaces a file. */
  public static void write(Path file, byte[] content) throws IOException {
    write(file, inPieces(content));
  }

  /** The same, for content that need not fit in memory. */
  public static void write(Path file, Content content) throws IOException {
    Path target = FileNames.followLinks(file);
    if (isSpecial(target)) {
      try (FileChannel channel = FileChannel.open(target, WRITE, APPEND)) {
        put(channel, content);
      }
    } else if (!Files.exists(target)) {
      try (Draft draft = Draft.ofNew(target)) {
        fill(draft, content);
        rename(draft, target);
      }
    } else {
      target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
      if (!isReplaceable(target) || !replace(target, content)) {
        overwrite(target, content);
      }
    }
  }

  /** Puts an ordinary file that only its owner can read in the place of whatever had the name. */
  public static void writePrivate(Path file, Content content) throws IOException {
    Path target = ordinary(file);
    try (Draft draft = Draft.ofReplacement(target)) {
      fill(draft, content);
      rename(draft, target);
    }
  }

  /** Fails where {@link #writePrivate} could not even begin. */
  public static void checkPrivate(Path file) throws IOException {
    Draft.ofReplacement(ordinary(file)).close();
  }

  private static Path ordinary(Path file) throws IOException {
    Path target = FileNames.followLinks(file);
    if (isSpecial(target)) {
      throw new IOException("it is no ordinary file");
    }
    return target;
  }

  /** Adds to the end of a file, which is created if need be. Runs that do so take turns. */
  public static void append(Path file, byte[] content) throws IOException {
    Path target = FileNames.followLinks(file);
    if (isSpecial(target)) {
      write(target, content);
    } else if (Files.exists(target) || !createUnlessBeaten(target, inPieces(content))) {
      extend(target, inPieces(content));
    }
  }

  /** Lets whoever may read a regular file run it. */
  public static void makeExecutable(Path file) throws IOException {
    if (!isSpecial(file) && hasModes(file)) {
      int mode = attribute(file, "mode");
      int executable = mode | ((mode & 0b100_100_100) >> 2);
      if (executable != mode) {
        Files.setAttribute(file, "unix:mode", executable);
      }
    }
  }

  /** Tells a device, a pipe, a folder or the name of a descriptor from a file to be replaced. */
  public static boolean isSpecial(Path path) throws IOException {
    return FileNames.descriptor(path) != FileNames.NO_DESCRIPTOR
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  private static boolean isReplaceable(Path file) throws IOException {
    return Files.isWritable(file.resolveSibling("."))
        && hasModes(file)
        && attribute(file, "nlink") == 1;
  }

  /** Renames a finished draft over the target. Gives false if it cannot stand in for it. */
  private static boolean replace(Path target, Content content) throws IOException {
    try (Draft draft = Draft.ofReplacement(target)) {
      if (!draft.takeAttributesOf(target)) {
        return false;
      }
      fill(draft, content);
      try {
        rename(draft, target);
        return true;
      } catch (FileSystemException mountPoint) {
        return false;
      }
    }
  }

  /** Unlike a rename, a link fails if another run has made the file meanwhile. */
  private static boolean createUnlessBeaten(Path target, Content content) throws IOException {
    try (Draft draft = Draft.ofNew(target)) {
      fill(draft, content);
      try {
        Files.createLink(target, draft.path);
        syncFolderOf(target);
        return true;
      } catch (FileSystemException beatenOrNoLinks) {
        return false;
      }
    }
  }

  /** A file's lock keeps other processes out, but not other threads. */
  private static synchronized void extend(Path target, Content content) throws IOException {
    try (FileChannel channel = FileChannel.open(target, WRITE, APPEND, CREATE)) {
      try {
        channel.lock();
      } catch (IOException noLocksHere) {
        // Each piece still goes to the end.
      }
      long length = channel.size();
      try {
        put(channel, content);
      } catch (IOException failure) {
        channel.truncate(length);
        throw failure;
      }
    }
  }

  /** Writes in place, over blocks that the file already owns, so that they can be put back. */
  private static void overwrite(Path target, Content content) throws IOException {
    byte[] old;
    try {
      old = Files.readAllBytes(target);
    } catch (AccessDeniedException | OutOfMemoryError cannotBeKept) {
      try (OutputStream out = Files.newOutputStream(target)) {
        content.writeTo(out);
      }
      return;
    }
    try (FileChannel channel = FileChannel.open(target, WRITE)) {
      try {
        put(channel, content);
      } catch (IOException failure) {
        put(channel.truncate(old.length).position(0), inPieces(old));
        throw failure;
      }
      channel.truncate(channel.position()).force(true);
    }
  }

  /** Unless the data reaches the disk before the name does, a crash can leave an empty file. */
  private static void fill(Draft draft, Content content) throws IOException {
    put(draft.channel, content);
    draft.channel.force(true);
  }

  private static void rename(Draft draft, Path target) throws IOException {
    Files.move(draft.path, target, StandardCopyOption.ATOMIC_MOVE);
    syncFolderOf(target);
  }

  /** Until its folder is on the disk, a crash can take a file's new name back. */
  private static void syncFolderOf(Path target) {
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."), READ)) {
      folder.force(true);
    } catch (IOException notEveryFolderCanBe) {
      // The file is in place, so to report a failure would mislead.
    }
  }

  private static void put(FileChannel channel, Content content) throws IOException {
    content.writeTo(Channels.newOutputStream(channel));
  }

  /** Each write is copied to native memory, so a large one goes in pieces. */
  private static Content inPieces(byte[] bytes) {
    return out -> {
      for (int done = 0, size; done < bytes.length; done += size) {
        size = Math.min(CHUNK, bytes.length - done);
        out.write(bytes, done, size);
      }
    };
  }

  private static boolean hasModes(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  private static int attribute(Path file, String name) throws IOException {
    return (Integer) Files.getAttribute(file, "unix:" + name);
  }
}
