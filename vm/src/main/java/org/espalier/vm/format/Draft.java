package org.espalier.vm.format;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.espalier.vm.system.ExactWords;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.Janitor;

/** A file beside the one that it is to become. Its name does not outlast it, or this process. */
final class Draft implements Closeable {
  final Path path;
  final FileChannel channel;
  private final Janitor janitor;

  private Draft(Path target, FileAttribute<?>... attributes) throws IOException {
    long unique = ThreadLocalRandom.current().nextLong();
    path = target.resolveSibling(".espalier-" + Long.toHexString(unique));
    janitor = Janitor.hire("exec rm -f -- \"$1\"", path);
    try {
      channel = FileChannel.open(path, Set.of(WRITE, CREATE_NEW), attributes);
    } catch (IOException failure) {
      janitor.dismiss();
      throw failure;
    }
  }

  /** It has the mode of any new file. */
  static Draft ofNew(Path target) throws IOException {
    return new Draft(target);
  }

  /** Nobody else can open it until {@link #takeAttributesOf} lets them. */
  static Draft ofReplacement(Path target) throws IOException {
    return new Draft(
        target, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
  }

  /**
   * Tells whether it now has the file's owner, mode, ACL and extended attributes. Java can neither
   * see an ACL nor remove one that came from the folder, so this is left to GNU cp.
   */
  boolean takeAttributesOf(Path file) throws IOException {
    List<String> command =
        List.of(
            "cp",
            "--attributes-only",
            "--preserve=mode,ownership,xattr",
            "--",
            FileNames.name(file),
            FileNames.name(path));
    ProcessBuilder cp =
        new ProcessBuilder(ExactWords.command(command))
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    try {
      if (cp.start().waitFor() != 0) {
        return false;
      }
    } catch (IOException noCp) {
      return false;
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted", interruption);
    }
    String access = "unix:uid,gid,mode";
    return Files.readAttributes(path, access).equals(Files.readAttributes(file, access));
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    } finally {
      janitor.dismiss();
    }
  }
}
