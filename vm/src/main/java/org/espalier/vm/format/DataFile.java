package org.espalier.vm.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A file of virtual code or data: comment lines, then one tree.
 *
 * @param preamble the comment lines without their leading {@code #}, one byte in each char. A line
 *     that ends in a backslash continues on the next, which is written without a {@code #}.
 */
public record DataFile(List<String> preamble, Tree tree) {
  /** Refuses a line break inside a line, which would end the comment. */
  public DataFile {
    preamble = List.copyOf(preamble);
    for (String line : preamble) {
      if (line.indexOf('\n') >= 0) {
        throw new IllegalArgumentException("a preamble line holds a line break");
      }
    }
  }

  public static DataFile of(Tree tree) {
    return new DataFile(List.of(), tree);
  }

  /** A program that runs by its own name, as {@code avram OPTIONS "$0" "$@"}. */
  public static DataFile executable(List<String> avramOptions, Tree code) {
    StringBuilder command = new StringBuilder("exec avram");
    for (String option : avramOptions) {
      boolean plain = option.matches("[-\\w.=]+");
      command.append(' ').append(plain ? option : "'" + option.replace("'", "'\\''") + "'");
    }
    return new DataFile(List.of("!/bin/sh", "\\", command + " \"$0\" \"$@\""), code);
  }

  /**
   * Reads a file that is known to be code or data. A byte-order mark, CRLF line ends, blank lines
   * and blanks at the ends of lines change nothing, and whatever follows the tree is ignored.
   */
  public static DataFile parse(byte[] file) throws FormatException {
    byte[] plain = PlainText.of(file);
    DataFile exact = recognize(plain);
    return exact != null ? exact : FileParser.ofEdited(plain).parse();
  }

  /** The file if its bytes are exactly in the format, or null if it must be text. */
  public static @Nullable DataFile recognize(byte[] file) {
    return FileParser.ofExact(file).recognize();
  }

  /** Like {@link #recognize}, but forgives what an editor does, as {@link #parse} does. */
  public static @Nullable DataFile recognizeEdited(byte[] file) {
    byte[] plain = PlainText.of(file);
    DataFile exact = recognize(plain);
    return exact != null ? exact : FileParser.ofEdited(plain).recognize();
  }

  /** Whether the file begins with {@code #!}. */
  public boolean isExecutable() {
    return !preamble.isEmpty() && preamble.get(0).startsWith("!");
  }

  public void writeTo(OutputStream out) throws IOException {
    boolean continued = false;
    for (String line : preamble) {
      out.write(((continued ? "" : "#") + line + "\n").getBytes(ISO_8859_1));
      continued = line.endsWith("\\");
    }
    new Encoder(out).write(tree);
  }

  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writeTo(bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }
}
