package org.espalier.vm.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Undoes what editors do to a file: byte-order marks, UTF-16, and CRLF or CR line ends. */
public final class PlainText {
  private PlainText() {}

  public static byte[] of(byte[] file) {
    if (startsWith(file, 0xff, 0xfe) || startsWith(file, 0xfe, 0xff)) {
      return withLineFeeds(new String(file, UTF_16).getBytes(UTF_8));
    }
    boolean marked = startsWith(file, 0xef, 0xbb, 0xbf);
    return withLineFeeds(marked ? Arrays.copyOfRange(file, 3, file.length) : file);
  }

  /** Every line stays, so that an error is still reported at its place. */
  static byte[] withoutTrailingBlanks(byte[] file) {
    byte[] kept = new byte[file.length];
    int start = kept.length;
    boolean atEnd = true;
    for (int i = file.length - 1; i >= 0; i--) {
      if (!atEnd || (file[i] != ' ' && file[i] != '\t' && file[i] != '\r')) {
        kept[--start] = file[i];
        atEnd = file[i] == '\n';
      }
    }
    return Arrays.copyOfRange(kept, start, kept.length);
  }

  private static boolean startsWith(byte[] file, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == file.length || file[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static byte[] withLineFeeds(byte[] file) {
    String text = new String(file, ISO_8859_1);
    if (text.indexOf('\r') < 0) {
      return file;
    }
    String clean = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text.replace("\r\n", "\n");
    return clean.getBytes(ISO_8859_1);
  }
}
