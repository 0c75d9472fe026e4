package org.espalier.vm.jet.text;

import java.util.Arrays;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that compare, search and split text. The pieces of a split share the text's bytes. */
final class Searching {
  private Searching() {}

  /** Whether the bytes of a pattern that is not empty come at this offset. */
  private static boolean occurs(FlatText pattern, FlatText text, int offset) {
    int size = pattern.size();
    return size <= text.to - offset
        && text.bytes[offset] == pattern.bytes[pattern.from]
        && (size == 1
            || Arrays.equals(
                pattern.bytes, pattern.from, pattern.to, text.bytes, offset, offset + size));
  }

  static final class Mismatch extends Jet {
    Mismatch() {
      super("utf8-mismatch", 2);
    }

    @Override
    public @Nullable Tree apply(Tree left, Tree right, Tree unused) {
      FlatText a = FlatText.bytesOf(left);
      FlatText b = FlatText.bytesOf(right);
      if (a == null || b == null) {
        return null;
      }
      int common = Math.min(a.size(), b.size());
      int index = 0;
      for (int passed = 0; passed < common; index++) {
        int code = a.codeAt(a.from + passed);
        if (code != b.codeAt(b.from + passed)) {
          return Word.of(index);
        }
        passed += Utf8.width(code);
      }
      return a.size() == b.size() ? Tree.NIL : Word.of(index);
    }
  }

  static final class Search extends Jet {
    Search() {
      super("utf8-search", 2);
    }

    @Override
    public @Nullable Tree apply(Tree wanted, Tree tree, Tree unused) {
      FlatText pattern = FlatText.bytesOf(wanted);
      FlatText text = FlatText.bytesOf(tree);
      if (pattern == null || text == null) {
        return null;
      }
      if (pattern.size() == 0) {
        return Word.of(0);
      }
      for (int offset = text.from, index = 0; offset < text.to; index++) {
        if (occurs(pattern, text, offset) && areWhole(text, offset, offset + pattern.size())) {
          return Word.of(index);
        }
        offset = text.after(offset);
      }
      return Tree.NIL;
    }

    /** False if the bytes end in the middle of one of the text's characters. */
    private static boolean areWhole(FlatText text, int start, int end) {
      int offset = start;
      while (offset < end) {
        offset = text.after(offset);
      }
      return offset == end;
    }
  }

  static final class ShortKey extends Jet {
    private static final int LONGEST = 7;
    private static final int BASE = 257;

    ShortKey() {
      super("short-text-key", 1);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
      FlatText text = FlatText.bytesOf(tree);
      if (text == null || text.size() > LONGEST) {
        return text == null ? null : Tree.NIL;
      }
      long key = 0;
      for (int offset = text.from; offset < text.to; offset++) {
        key = key * BASE + (text.bytes[offset] & 0xff) + 1;
      }
      return Word.of(key);
    }
  }

  static final class SplitAtText extends Jet {
    SplitAtText() {
      super("split-at-text", 2);
    }

    @Override
    public @Nullable Tree apply(Tree between, Tree tree, Tree unused) {
      FlatText separator = between.isNil() ? null : FlatText.bytesOf(between);
      FlatText text = FlatText.bytesOf(tree);
      if (separator == null || text == null) {
        return null;
      }
      ListBuilder pieces = new ListBuilder();
      byte first = separator.bytes[separator.from];
      int start = text.from;
      for (int offset = start; offset < text.to; offset++) {
        if (text.bytes[offset] == first && offset >= start && occurs(separator, text, offset)) {
          pieces.add(text.slice(start, offset));
          start = offset + separator.size();
        }
      }
      pieces.add(text.slice(start, text.to));
      return pieces.build();
    }
  }

  static final class SplitAtBlanks extends Jet {
    SplitAtBlanks() {
      super("split-at-blanks", 1);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
      FlatText text = FlatText.bytesOf(tree);
      if (text == null) {
        return null;
      }
      Tree pieces = Tree.NIL;
      for (int end = text.to; end > text.from; ) {
        int start = end;
        while (start > text.from && !isBlank(text.bytes[start - 1])) {
          start--;
        }
        if (start < end) {
          pieces = Tree.pair(text.slice(start, end), pieces);
        }
        end = start - 1;
      }
      return pieces;
    }

    private static boolean isBlank(byte code) {
      return code <= ' ' && (code == ' ' || (code >= '\t' && code <= '\r'));
    }
  }
}
