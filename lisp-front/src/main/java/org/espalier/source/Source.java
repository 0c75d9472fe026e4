package org.espalier.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.vm.format.PlainText;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemText;

/**
 * A named source text, however its editor saved it: UTF-16 has become UTF-8, a byte-order mark is
 * gone and lines end in a line feed. All other bytes are kept, and offsets count them.
 */
public final class Source {
  private final String name;
  private final String text;

  private Source(String name, byte[] clean) {
    this.name = name;
    text = new String(clean, ISO_8859_1);
  }

  public static Source read(Path file) {
    return of(FileNames.name(file), readBytes(file));
  }

  /** The name is {@link SystemText}. */
  public static Source read(String name) {
    return of(name, readBytes(FileNames.path(name)));
  }

  /** A file exactly as it is. Throws {@link InputException} if it cannot be read. */
  public static byte[] readBytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException cause) {
      throw InputException.of("can't read " + FileNames.name(file), cause);
    }
  }

  public static Source of(String name, byte[] saved) {
    return new Source(name, PlainText.of(fromUnmarkedUtf16(saved)));
  }

  public static Source of(String name, String text) {
    return of(name, SystemText.encode(text));
  }

  /** A source that is packaged beside a class. */
  public static Source resource(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks " + name);
      }
      return of(name, in.readAllBytes());
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** Source begins with ASCII, so in UTF-16 every other one of its first bytes is zero. */
  private static byte[] fromUnmarkedUtf16(byte[] saved) {
    if (saved.length < 4 || saved.length % 2 != 0) {
      return saved;
    }
    boolean little = saved[0] > 0 && saved[1] == 0 && saved[2] != 0 && saved[3] == 0;
    boolean big = saved[0] == 0 && saved[1] > 0 && saved[2] == 0 && saved[3] != 0;
    return little || big ? new String(saved, little ? UTF_16LE : UTF_16BE).getBytes(UTF_8) : saved;
  }

  public String name() {
    return name;
  }

  /** The clean text, one byte in each char. */
  public String text() {
    return text;
  }

  public byte[] bytes() {
    return text.getBytes(ISO_8859_1);
  }

  /** Part of the text as ordinary characters, to be quoted in a message. */
  public String excerpt(int from, int to) {
    return new String(text.substring(from, to).getBytes(ISO_8859_1), UTF_8);
  }

  /** The place of a byte, or of the end. It takes time in proportion to the offset. */
  public Location locate(int offset) {
    int line = 1;
    int start = 0;
    int end = text.indexOf('\n');
    for (; end >= 0 && end < offset; end = text.indexOf('\n', start)) {
      line++;
      start = end + 1;
    }
    String before = excerpt(start, offset);
    int column = before.codePointCount(0, before.length()) + 1;
    return new Location(name, line, column, excerpt(start, end < 0 ? text.length() : end));
  }

  public SourceException error(int offset, String problem) {
    return new SourceException(locate(offset), problem);
  }
}
