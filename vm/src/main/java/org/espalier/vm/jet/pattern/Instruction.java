package org.espalier.vm.jet.pattern;

import java.util.Arrays;

/** One step of a pattern's program. */
final class Instruction {
  enum Kind {
    /** Takes a character that is in the ranges. */
    TAKE,
    /** Goes on to the next step, or failing that to the argument. */
    FORK,
    /** Notes the place in the slot that is the argument. */
    MARK,
    /** Goes on if all the argument's conditions hold. */
    TEST,
    MATCH
  }

  // The conditions, as RE2/J numbers them.
  static final int LINE_START = 1;
  static final int LINE_END = 2;
  static final int TEXT_START = 4;
  static final int TEXT_END = 8;
  static final int WORD_EDGE = 16;
  static final int NO_WORD_EDGE = 32;

  final Kind kind;
  final int next;
  final int argument;

  /** The two ends of each range, in order. */
  final int[] ranges;

  private final long below64;
  private final long below128;

  Instruction(Kind kind, int next, int argument, int... ranges) {
    this.kind = kind;
    this.next = next;
    this.argument = argument;
    this.ranges = ranges;
    long[] ascii = new long[2];
    for (int i = 0; i < ranges.length; i += 2) {
      for (int rune = ranges[i]; rune <= Math.min(ranges[i + 1], 127); rune++) {
        ascii[rune >> 6] |= 1L << rune;
      }
    }
    below64 = ascii[0];
    below128 = ascii[1];
  }

  boolean takes(int rune) {
    if (rune < 128) {
      return ((rune < 64 ? below64 : below128) >>> rune & 1) != 0;
    }
    int found = Arrays.binarySearch(ranges, rune);
    return found >= 0 || ~found % 2 == 1;
  }

  /** The conditions that hold between two characters. */
  static int conditions(int before, int after) {
    return (before == Runes.EDGE ? TEXT_START | LINE_START : before == '\n' ? LINE_START : 0)
        | (after == Runes.EDGE ? TEXT_END | LINE_END : after == '\n' ? LINE_END : 0)
        | (Runes.isWord(before) != Runes.isWord(after) ? WORD_EDGE : NO_WORD_EDGE);
  }
}
