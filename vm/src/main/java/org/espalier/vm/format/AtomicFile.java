package org.espalier.vm.format;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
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
 * ACLs, extended attributes and hard links are kept; a device or a pipe is simply written to.
 */
public final class AtomicFile {
  private static final int CHUNK = 1 << 20;

  private AtomicFile() {}

  /** Creates or replaces a file. */
  public static void write(Path file, byte[] content) throws IOException {
    Path target = FileNames.followLinks(file);
    if (isSpecial(target)) {
      try (FileChannel channel = FileChannel.open(target, WRITE, APPEND)) {
        put(channel, content);
      }
    } else if (!Files.exists(target)) {
      try (Draft draft = Draft.ofNew(target)) {
        fill(draft, content);
        Files.move(draft.path, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } else {
      target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
      if (!isReplaceable(target) || !replace(target, content)) {
        overwrite(target, content);
      }
    }
  }

  /** Adds to the end of a file, which is created if need be. Runs that do so take turns. */
  public static void append(Path file, byte[] content) throws IOException {
    Path target = FileNames.followLinks(file);
    if (isSpecial(target)) {
      write(target, content);
    } else if (Files.exists(target) || !createUnlessBeaten(target, content)) {
      extend(target, content);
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

  private static boolean isSpecial(Path path) throws IOException {
    return FileNames.descriptor(path) != FileNames.NO_DESCRIPTOR
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  private static boolean isReplaceable(Path file) throws IOException {
    return Files.isWritable(file.resolveSibling("."))
        && hasModes(file)
        && attribute(file, "nlink") == 1;
  }

  /** Renames a finished draft over the target. Gives false if it cannot stand in for it. */
  private static boolean replace(Path target, byte[] content) throws IOException {
    try (Draft draft = Draft.ofReplacement(target)) {
      if (!draft.takeAttributesOf(target)) {
        return false;
      }
      fill(draft, content);
      try {
        Files.move(draft.path, target, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } catch (FileSystemException mountPoint) {
        return false;
      }
    }
  }

  /** Unlike a rename, a link fails if another run has made the file meanwhile. */
  private static boolean createUnlessBeaten(Path target, byte[] content) throws IOException {
    try (Draft draft = Draft.ofNew(target)) {
      fill(draft, content);
      try {
        Files.createLink(target, draft.path);
        return true;
      } catch (FileSystemException beatenOrNoLinks) {
        return false;
      }
    }
  }

  /** A file's lock keeps other processes out, but not other threads. */
  private static synchronized void extend(Path target, byte[] content) throws IOException {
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
  private static void overwrite(Path target, byte[] content) throws IOException {
    byte[] old;
    try {
      old = Files.readAllBytes(target);
    } catch (AccessDeniedException writeOnly) {
      Files.write(target, content);
      return;
    }
    try (FileChannel channel = FileChannel.open(target, WRITE)) {
      try {
        put(channel, content);
      } catch (IOException failure) {
        put(channel.truncate(old.length).position(0), old);
        throw failure;
      }
      channel.truncate(content.length);
    }
  }

  /** Unless the data reaches the disk before the name does, a crash can leave an empty file. */
  private static void fill(Draft draft, byte[] content) throws IOException {
    put(draft.channel, content);
    draft.channel.force(true);
  }

  /** Each write is copied to native memory, so a large one goes in pieces. */
  private static void put(FileChannel channel, byte[] content) throws IOException {
    for (int done = 0; done < content.length; ) {
      done += channel.write(ByteBuffer.wrap(content, done, Math.min(CHUNK, content.length - done)));
    }
  }

  private static boolean hasModes(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  private static int attribute(Path file, String name) throws IOException {
    return (Integer) Files.getAttribute(file, "unix:" + name);
  }
}
