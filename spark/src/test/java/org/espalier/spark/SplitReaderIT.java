package org.espalier.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;

/** However a file is divided, each line is read once, and so is the last. */
class SplitReaderIT {
  @Test
  void everyShortTextInSplitsOfEverySize() throws IOException {
    for (int bits = 2; bits < 256; bits++) {
      String text = Integer.toBinaryString(bits).substring(1).replace('0', '\n');
      for (int size = 1; size <= text.length(); size++) {
        check(text, size);
      }
    }
  }

  @Test
  void linesAndSplitsAboutTheSizeOfABlock() throws IOException {
    Random random = new Random(1);
    int[] sizes = {1, 65_534, 65_535, 65_536, 65_537, 131_072, 300_000};
    for (int round = 0; round < 60; round++) {
      StringBuilder text = new StringBuilder();
      for (int line = 0; line < 4; line++) {
        text.append("\n".repeat(random.nextInt(3)));
        text.append(String.valueOf(line).repeat(sizes[random.nextInt(sizes.length)]));
      }
      check(text + "\n".repeat(round % 2), sizes[1 + random.nextInt(sizes.length - 1)]);
    }
  }

  private static void check(String text, int size) throws IOException {
    byte[] file = text.getBytes(ISO_8859_1);
    StringBuilder read = new StringBuilder();
    for (int start = 0; start < file.length; start += size) {
      Split split = new Split("", new Path("f"), start, Math.min(start + size, file.length), true);
      SplitReader reader =
          new SplitReader(split, new ByteArrayInputStream(file, start, file.length));
      for (byte[] lines = reader.next(); lines != null; lines = reader.next()) {
        read.append(new String(lines, ISO_8859_1));
      }
      if (reader.lastLine() != null) {
        read.append('[').append(new String(reader.lastLine(), ISO_8859_1)).append(']');
      }
    }
    int last = text.lastIndexOf('\n') + 1;
    assertEquals(text.substring(0, last) + "[" + text.substring(last) + "]", read.toString());
  }
}
