package org.espalier.vm.jet.text;

import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A text's bytes as one slice of an array. A text that had to be copied to get that, or whose
 * characters have been counted, keeps it as its memo.
 */
class FlatText extends Memo {
  /** Leaves room for any change of case within one array. */
  static final int LONGEST = 1 << 28;

  private static final Indexed EMPTY = new Indexed(new FlatText(new byte[0], 0, 0));

  final byte[] bytes;
  final int from;
  final int to;

  private FlatText(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  /** Null if the tree is no text, or is too long. */
  static @Nullable FlatText bytesOf(Tree text) {
    if (text instanceof PackedText run && run.rest().isNil()) {
      return run.length() > LONGEST ? null : new FlatText(run.bytes(), run.from(), run.to());
    }
    if (text.isNil()) {
      return EMPTY;
    }
    if (Memo.of(text) instanceof FlatText known) {
      return known;
    }
    byte[] bytes = Strings.lengthOf(text) > LONGEST ? null : Text.bytes(text);
    return bytes == null ? null : kept(new FlatText(bytes, 0, bytes.length), text);
  }

  static @Nullable Indexed indexed(Tree text) {
    return Memo.of(text) instanceof Indexed known ? known : index(text);
  }

  private static @Nullable Indexed index(Tree text) {
    FlatText flat = bytesOf(text);
    return flat == null ? null : kept(new Indexed(flat), text);
  }

  /** A shorter text may be nil or have the shape of a character, whose memos are not ours. */
  private static <T extends FlatText> T kept(T flat, Tree text) {
    if (flat.size() > 1) {
      flat.attachTo(text);
    }
    return flat;
  }

  final int size() {
    return to - from;
  }

  final int codeAt(int offset) {
    return Utf8.decode(bytes, offset, to);
  }

  final int after(int offset) {
    return Utf8.after(bytes, offset, to);
  }

  final Tree slice(int start, int end) {
    return PackedText.of(bytes, start, end);
  }

  /** Finds any character in constant time. */
  static final class Indexed extends FlatText {
    private static final int STRIDE = 16;

    /** In characters. */
    final int length;

    /** The offset of every STRIDE-th character; null if the text is ASCII. */
    private final int @Nullable [] marks;

    private Indexed(FlatText text) {
      super(text.bytes, text.from, text.to);
      int offset = from;
      while (offset < to && bytes[offset] >= 0) {
        offset++;
      }
      marks = offset == to ? null : new int[size() / STRIDE + 1];
      length = marks == null ? size() : mark(marks);
    }

    private int mark(int[] offsets) {
      for (int count = 0, offset = from; ; count++, offset = after(offset)) {
        if (count % STRIDE == 0) {
          offsets[count / STRIDE] = offset;
        }
        if (offset == to) {
          return count;
        }
      }
    }

    /** The index is from 0 to the length. */
    int offsetOf(int index) {
      if (marks == null) {
        return from + index;
      }
      int offset = marks[index / STRIDE];
      for (int i = index % STRIDE; i > 0; i--) {
        offset = after(offset);
      }
      return offset;
    }
  }
}
