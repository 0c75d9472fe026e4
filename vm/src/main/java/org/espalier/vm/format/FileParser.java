package org.espalier.vm.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file. The bits list the tree level by level, 1 for a pair and 0 for nil. A first pass
 * finds where they end and allocates nothing, so text is quickly told from data.
 */
final class FileParser {
  private final byte[] file;
  private final boolean skipsBlankLines;
  private final List<String> preamble = new ArrayList<>();
  private int position;
  private int dataStart;
  private int padding;
  private long pairs;
  private long unread = 1;

  private FileParser(byte[] file, boolean skipsBlankLines) {
    this.file = file;
    this.skipsBlankLines = skipsBlankLines;
  }

  static FileParser ofExact(byte[] file) {
    return new FileParser(file, false);
  }

  static FileParser ofEdited(byte[] file) {
    return new FileParser(PlainText.withoutTrailingBlanks(file), true);
  }

  DataFile parse() throws FormatException {
    if (!findEnd()) {
      throw failure();
    }
    return build();
  }

  @Nullable DataFile recognize() {
    if (!findEnd() || ((file[position - 1] - SixBitDigits.ZERO) & ((1 << padding) - 1)) != 0) {
      return null;
    }
    for (int i = position; i < file.length; i++) {
      if (file[i] != '\n') {
        return null;
      }
    }
    return build();
  }

  private void readPreamble() {
    boolean continued = false;
    skipBlankLines();
    while (position < file.length && (continued || file[position] == '#')) {
      int start = continued ? position : position + 1;
      int end = start;
      while (end < file.length && file[end] != '\n') {
        end++;
      }
      preamble.add(new String(file, start, end - start, ISO_8859_1));
      continued = end > start && file[end - 1] == '\\';
      position = Math.min(end + 1, file.length);
      if (!continued) {
        skipBlankLines();
      }
    }
  }

  private void skipBlankLines() {
    while (skipsBlankLines && position < file.length && file[position] == '\n') {
      position++;
    }
  }

  /** Moves past the tree's last digit, or stops at the first error and gives false. */
  private boolean findEnd() {
    readPreamble();
    dataStart = position;
    for (; position < file.length && unread > 0; position++) {
      int character = file[position];
      if (SixBitDigits.isDigit(character)) {
        count(character - SixBitDigits.ZERO);
      } else if (character != '\n') {
        return false;
      }
    }
    return unread == 0;
  }

  private void count(int digit) {
    if (unread > SixBitDigits.BITS) {
      int ones = Integer.bitCount(digit);
      pairs += ones;
      unread += 2 * ones - SixBitDigits.BITS;
      return;
    }
    for (padding = SixBitDigits.BITS; padding > 0 && unread > 0; ) {
      int bit = (digit >> --padding) & 1;
      pairs += bit;
      unread += 2 * bit - 1;
    }
  }

  private DataFile build() {
    TreeBuilder builder = new TreeBuilder(pairs);
    builder.prepend(
        (file[position - 1] - SixBitDigits.ZERO) >> padding, SixBitDigits.BITS - padding);
    for (int i = position - 2; i >= dataStart; i--) {
      if (file[i] != '\n') {
        builder.prepend(file[i] - SixBitDigits.ZERO, SixBitDigits.BITS);
      }
    }
    return new DataFile(preamble, builder.root());
  }

  private FormatException failure() {
    if (position < file.length) {
      String cause = " is no part of virtual code, which uses only the characters < to {";
      return FormatException.at(file, position, describe(file[position] & 0xff) + cause);
    }
    if (pairs == 0) {
      String cause = file.length == 0 ? "the file is empty" : "the file ends before any code";
      return FormatException.at(file, position, cause);
    }
    int end = position;
    while (file[end - 1] == '\n') {
      end--;
    }
    return FormatException.at(file, end, "the file ends inside the code; is it truncated?");
  }

  private static String describe(int character) {
    if (character == ' ') {
      return "a space";
    }
    boolean printable = character > ' ' && character <= '~';
    return printable ? "'" + (char) character + "'" : "byte 0x" + Integer.toHexString(character);
  }
}
