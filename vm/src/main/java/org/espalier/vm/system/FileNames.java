package org.espalier.vm.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.StringJoiner;

/**
 * Turns names in {@link SystemText} into paths and back. A file URI is the one way in and out of a
 * path that the JVM does not put through the locale.
 */
public final class FileNames {
  /** What {@link #descriptor} gives for any other path. */
  public static final int NO_DESCRIPTOR = -1;

  private static final String WORKING_FOLDER_LINK = "/proc/self/cwd";
  private static final int MAX_LINKS = 40;

  private FileNames() {}

  /** The JVM would seek a relative name in the working folder as it has misspelt it. */
  public static Path path(String name) {
    return resolve(isWorkingFolderMisspelt() ? workingFolder() : Path.of(""), name);
  }

  public static Path workingFolder() {
    return Path.of(
        isWorkingFolderMisspelt() ? WORKING_FOLDER_LINK : System.getProperty("user.dir"));
  }

  private static boolean isWorkingFolderMisspelt() {
    return SystemText.isDamaged(System.getProperty("user.dir"))
        && Files.isDirectory(Path.of(WORKING_FOLDER_LINK));
  }

  public static Path resolve(Path folder, String name) {
    if (SystemText.isAscii(name)) {
      return folder.resolve(name);
    }
    if (name.indexOf('\0') >= 0) {
      throw new InvalidPathException(name, "Nul character not allowed");
    }
    Path path = name.startsWith("/") ? Path.of("/") : folder;
    for (String part : name.split("/", -1)) {
      if (!part.isEmpty()) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(SystemText.encode(part));
        path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
      }
    }
    return path;
  }

  /** The inverse of {@link #path}. */
  public static String name(Path path) {
    String name = SystemText.isAscii(path.toString()) ? path.toString() : exactName(path);
    return name.startsWith(WORKING_FOLDER_LINK + "/")
        ? name.substring(WORKING_FOLDER_LINK.length() + 1)
        : name;
  }

  private static String exactName(Path path) {
    StringJoiner name = new StringJoiner("/", path.isAbsolute() ? "/" : "", "");
    for (Path part : path) {
      String escaped = Path.of("/").resolve(part).toUri().getRawPath().replace("/", "");
      name.add(SystemText.decode(URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1)));
    }
    return name.toString();
  }

  /** Follows symbolic links, even if they dangle, but stops at the name of a descriptor. */
  public static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && number(target) < 0; links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "Too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for. */
  public static int descriptor(Path file) throws IOException {
    return number(followLinks(file));
  }

  private static int number(Path path) {
    String last = String.valueOf(path.getFileName());
    if (last.isEmpty() || !Character.isDigit(last.charAt(0)) || !last.matches("0|[1-9]\\d{0,8}")) {
      return NO_DESCRIPTOR;
    }
    try {
      String folder = path.resolveSibling(".").toRealPath().toString();
      String ours = "/dev/fd|/proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?/fd";
      return folder.matches(ours) ? Integer.parseInt(last) : NO_DESCRIPTOR;
    } catch (IOException noSuchFolder) {
      return NO_DESCRIPTOR;
    }
  }
}
