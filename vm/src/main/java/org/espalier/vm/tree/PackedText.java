package org.espalier.vm.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A list that begins with a run of characters, held as a slice of bytes. Any list may follow the
 * run, so joining two strings copies neither.
 */
public final class PackedText extends Streamed {
  /**
   * Code that has taken this many tails in a row is walking the text, which is quicker on cells.
   */
  private static final int STEPS_OF_A_WALK = 4;

  private static final int CELLS_AT_A_TIME = 32;

  private final byte[] bytes;
  private final int from;
  private final int to;
  private final int steps;

  // Set late only in a list that is being built.
  Tree rest;

  private PackedText(byte[] bytes, int from, int to, int steps, Tree rest) {
    super(Characters.of(bytes[from]));
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    this.steps = steps;
    this.rest = rest;
  }

  /** The array must never change again. */
  public static Tree of(byte[] bytes, int from, int to) {
    return of(bytes, from, to, NIL);
  }

  /** These bytes, and then the items of a list. */
  public static Tree of(byte[] bytes, int from, int to, Tree rest) {
    return from == to ? rest : new PackedText(bytes, from, to, 0, rest);
  }

  /** The array that holds the run, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public int length() {
    return to - from;
  }

  /** What follows the run. */
  public Tree rest() {
    return rest;
  }

  /** The list from this index of the array on. */
  public Tree startingAt(int index) {
    return of(bytes, index, to, rest);
  }

  /** The index of the first such byte in the run, or else {@link #to}. */
  public int find(int code) {
    int index = from;
    while (index < to && bytes[index] != (byte) code) {
      index++;
    }
    return index;
  }

  @Override
  Tree next() {
    if (steps < STEPS_OF_A_WALK) {
      return from + 1 == to ? rest : new PackedText(bytes, from + 1, to, steps + 1, rest);
    }
    int end = to - from > CELLS_AT_A_TIME ? from + CELLS_AT_A_TIME : to;
    Tree cells = end == to ? rest : new PackedText(bytes, end, to, steps, rest);
    for (int i = end - 1; i > from; i--) {
      cells = Tree.pair(Characters.of(bytes[i]), cells);
    }
    return cells;
  }

  /** The run backwards, and then the items of a list. */
  Tree reversedOnto(Tree end) {
    byte[] backwards = new byte[length()];
    for (int i = 0; i < backwards.length; i++) {
      backwards[i] = bytes[to - 1 - i];
    }
    return of(backwards, 0, backwards.length, end);
  }

  boolean hasRunOf(PackedText other) {
    return to - from == other.to - other.from
        && Arrays.equals(bytes, from, to, other.bytes, other.from, other.to);
  }

  /** What follows the run in another list, or null if that does not begin with it. */
  @Nullable Tree remainderOf(Tree list) {
    Tree other = list;
    for (int index = from; index < to; ) {
      if (other instanceof PackedText text) {
        int common = Math.min(to - index, text.length());
        if (!Arrays.equals(
            bytes, index, index + common, text.bytes, text.from, text.from + common)) {
          return null;
        }
        index += common;
        other = text.startingAt(text.from + common);
      } else if (!other.isNil() && Characters.codeOf(other.head()) == (bytes[index++] & 0xff)) {
        other = other.tail();
      } else {
        return null;
      }
    }
    return other;
  }
}
