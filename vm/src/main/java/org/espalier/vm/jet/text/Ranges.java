package org.espalier.vm.jet.text;

import java.util.Arrays;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A list of ranges of character codes, each {@code (first,(last,(step,shift)))}, ready to be
 * searched. The ranges come from the program, so no result depends on the JDK's Unicode tables.
 */
final class Ranges extends Memo {
  private static final int ABSENT = Integer.MIN_VALUE;

  private final int[] firsts;
  private final int[] lasts;
  private final int[] steps;
  private final int[] shifts;
  private final int[] asciiShifts = new int[0x80];

  /** What each byte becomes, or a negative number unless both are ASCII. */
  private final byte[] asciiResults = new byte[0x100];

  private Ranges(int[] firsts, int[] lasts, int[] steps, int[] shifts) {
    this.firsts = firsts;
    this.lasts = lasts;
    this.steps = steps;
    this.shifts = shifts;
    Arrays.fill(asciiResults, (byte) -1);
    for (int code = 0; code < asciiShifts.length; code++) {
      asciiShifts[code] = search(code);
      if (shifted(code) < 0x80) {
        asciiResults[code] = (byte) shifted(code);
      }
    }
  }

  private static @Nullable Ranges in(Tree list) {
    return Memo.of(list) instanceof Ranges known ? known : parse(list);
  }

  /** Null unless there are some, they are in order, and every shift gives a code. */
  private static @Nullable Ranges parse(Tree list) {
    int count = Lists.length(list);
    int[][] columns = new int[4][count];
    long previous = -1;
    Tree rest = list;
    for (int i = 0; i < count; i++, rest = rest.tail()) {
      Tree range = rest.head();
      if (range.isNil() || range.tail().isNil() || range.tail().tail().isNil()) {
        return null;
      }
      long first = Word.valueOf(range.head());
      long last = Word.valueOf(range.tail().head());
      long step = Word.valueOf(range.tail().tail().head());
      long shift = Word.valueOf(range.tail().tail().tail());
      if (first <= previous
          || last < first
          || !Utf8.isCode(last)
          || step < 1
          || !Utf8.isCode(step)) {
        return null;
      }
      if (!Utf8.isCode(first + shift) || !Utf8.isCode(last + shift)) {
        return null;
      }
      columns[0][i] = (int) first;
      columns[1][i] = (int) last;
      columns[2][i] = (int) step;
      columns[3][i] = (int) shift;
      previous = last;
    }
    if (count == 0) {
      return null;
    }
    Ranges ranges = new Ranges(columns[0], columns[1], columns[2], columns[3]);
    ranges.attachTo(list);
    return ranges;
  }

  private int search(int code) {
    int found = Arrays.binarySearch(lasts, code);
    int i = found >= 0 ? found : -found - 1;
    return i < lasts.length && code >= firsts[i] && (code - firsts[i]) % steps[i] == 0
        ? shifts[i]
        : ABSENT;
  }

  private int shiftOf(int code) {
    return code < asciiShifts.length ? asciiShifts[code] : search(code);
  }

  private int shifted(int code) {
    int shift = shiftOf(code);
    return shift == ABSENT ? code : code + shift;
  }

  private Tree shifted(FlatText text) {
    byte[] result = new byte[text.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = asciiResults[text.bytes[text.from + i] & 0xff];
      if (result[i] < 0) {
        return shiftedFrom(i, text, result);
      }
    }
    return PackedText.of(result, 0, result.length);
  }

  private Tree shiftedFrom(int done, FlatText text, byte[] begun) {
    byte[] result = begun;
    int end = done;
    for (int offset = text.from + done; offset < text.to; ) {
      int code = text.codeAt(offset);
      int changed = shifted(code);
      if (Utf8.width(changed) > result.length - end) {
        result = Arrays.copyOf(result, end + end / 2 + Utf8.WIDEST);
      }
      end = Utf8.encode(changed, result, end);
      offset += Utf8.width(code);
    }
    return PackedText.of(result, 0, end);
  }

  static final class Shift extends KeyedJet {
    Shift() {
      super("range-shift", 2);
    }

    @Override
    public @Nullable Tree apply(Tree list, long code, Tree unused) {
      Ranges ranges = in(list);
      if (ranges == null || !Utf8.isCode(code)) {
        return null;
      }
      int shift = ranges.shiftOf((int) code);
      return shift == ABSENT ? Tree.NIL : Word.of(shift);
    }
  }

  static final class ShiftText extends Jet {
    ShiftText() {
      super("shift-text", 2);
    }

    @Override
    public @Nullable Tree apply(Tree list, Tree tree, Tree unused) {
      Ranges ranges = in(list);
      FlatText text = FlatText.bytesOf(tree);
      return ranges == null || text == null ? null : ranges.shifted(text);
    }
  }
}
