package org.espalier.vm.tree;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/** Trees as strings: lists of characters. A Java string here holds one byte in each char. */
public final class Text {
  private Text() {}

  public static Tree of(String bytes) {
    return of(bytes.getBytes(ISO_8859_1));
  }

  public static Tree of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  public static Tree of(byte[] bytes, int from, int to) {
    Tree string = Tree.NIL;
    for (int i = to - 1; i >= from; i--) {
      string = Tree.pair(Characters.of(bytes[i]), string);
    }
    return string;
  }

  public static Tree lines(String... lines) {
    Tree list = Tree.NIL;
    for (int i = lines.length - 1; i >= 0; i--) {
      list = Tree.pair(of(lines[i]), list);
    }
    return list;
  }

  /** The string's bytes, or null if an item is no character. */
  public static byte @Nullable [] bytes(Tree string) {
    byte[] bytes = new byte[Lists.length(string)];
    return copy(string, bytes, 0) < 0 ? null : bytes;
  }

  /**
   * Copies the string into an array. Gives the index after it, or -1 if an item is no character.
   */
  public static int copy(Tree string, byte[] bytes, int start) {
    int end = start;
    for (Tree rest = string; !rest.isNil(); ) {
      if (rest instanceof PackedText run) {
        System.arraycopy(run.bytes(), run.from(), bytes, end, run.length());
        end += run.length();
        rest = run.rest;
      } else {
        int code = Characters.codeOf(rest.head());
        if (code < 0) {
          return -1;
        }
        bytes[end++] = (byte) code;
        rest = rest.tail();
      }
    }
    return end;
  }

  /** The string, or null if an item is no character. */
  public static @Nullable String string(Tree string) {
    byte[] bytes = bytes(string);
    return bytes == null ? null : new String(bytes, ISO_8859_1);
  }
}
