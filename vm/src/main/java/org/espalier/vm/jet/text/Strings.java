package org.espalier.vm.jet.text;

import java.util.Arrays;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.number.Digits;
import org.espalier.vm.jet.packed.Store;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Backwards;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets on characters and strings. Each declines a list that it finds to hold anything else. */
final class Strings {
  private static final int HASH_BASE = 129;
  private static final long HASH_MASK = (1L << 40) - 1;

  private Strings() {}

  static long lengthOf(Tree list) {
    return list instanceof PackedText run && run.rest().isNil() ? run.length() : Lists.count(list);
  }

  static final class ReverseOnto extends Jet {
    ReverseOnto() {
      super("reverse-onto", 2);
    }

    @Override
    public Tree apply(Tree text, Tree earlier, Tree unused) {
      return Backwards.onto(text, earlier);
    }
  }

  static final class Concat extends Jet {
    private static final int LARGEST_ARRAY = 1 << 30;

    Concat() {
      super("string-concat", 1);
    }

    @Override
    public @Nullable Tree apply(Tree strings, Tree unused, Tree alsoUnused) {
      long length = 0;
      for (Tree rest = strings; !rest.isNil() && length <= LARGEST_ARRAY; rest = rest.tail()) {
        length += lengthOf(rest.head());
      }
      if (length > LARGEST_ARRAY) {
        return null;
      }
      byte[] bytes = new byte[(int) length];
      int end = 0;
      for (Tree rest = strings; !rest.isNil() && end >= 0; rest = rest.tail()) {
        end = Text.copy(rest.head(), bytes, end);
      }
      return end < 0 ? null : PackedText.of(bytes, 0, end);
    }
  }

  static final class InOrder extends Jet {
    InOrder() {
      super("string<=?", 2);
    }

    @Override
    public @Nullable Tree apply(Tree left, Tree right, Tree unused) {
      Tree a = left;
      Tree b = right;
      while (!a.isNil() && !b.isNil()) {
        if (!a.head().sameAs(b.head())) {
          int x = Characters.codeOf(a.head());
          int y = Characters.codeOf(b.head());
          return x < 0 || y < 0 ? null : Tree.of(x < y);
        }
        if (a instanceof PackedText x && b instanceof PackedText y) {
          int differs = Arrays.mismatch(x.bytes(), x.from(), x.to(), y.bytes(), y.from(), y.to());
          int common = differs < 0 ? x.length() : differs;
          a = x.startingAt(x.from() + common);
          b = y.startingAt(y.from() + common);
        } else {
          a = a.tail();
          b = b.tail();
        }
      }
      return Tree.of(a.isNil());
    }
  }

  static final class Hash extends Jet {
    Hash() {
      super("string-hash", 1);
    }

    @Override
    public @Nullable Tree apply(Tree string, Tree unused, Tree alsoUnused) {
      long hash = hashOf(string);
      return hash == Word.NONE ? null : Word.of(hash);
    }
  }

  private static long hashOf(Tree string) {
    long hash = 0;
    for (Tree rest = string; !rest.isNil(); ) {
      if (rest instanceof PackedText run) {
        byte[] bytes = run.bytes();
        for (int i = run.from(); i < run.to(); i++) {
          hash = hash * HASH_BASE + (bytes[i] & 0xff);
        }
        rest = run.rest();
      } else {
        int code = Characters.codeOf(rest.head());
        if (code < 0) {
          return Word.NONE;
        }
        hash = hash * HASH_BASE + code;
        rest = rest.tail();
      }
    }
    return hash & HASH_MASK;
  }

  /** {@code (lexicon,key)}, where the lexicon is a store of lists of (key,value) by their hash. */
  static final class LookUp extends Jet {
    LookUp() {
      super("lexicon-get", 2);
    }

    @Override
    public @Nullable Tree apply(Tree lexicon, Tree key, Tree unused) {
      long hash = hashOf(key);
      Tree entries = hash == Word.NONE ? null : Store.lookUp(lexicon, hash);
      for (; entries != null && !entries.isNil(); entries = entries.tail()) {
        Tree entry = entries.head();
        if (entry.isNil() || key.sameAs(entry.head())) {
          return entry.isNil() ? null : entry.tail();
        }
      }
      return entries;
    }
  }

  static final class CharToInteger extends Jet {
    CharToInteger() {
      super("char->integer", 1);
    }

    @Override
    public @Nullable Tree apply(Tree character, Tree unused, Tree alsoUnused) {
      int code = Characters.codeOf(character);
      return code < 0 ? null : Word.of(code);
    }
  }

  static final class ToDigits extends Jet {
    private static final int LONGEST = 20;

    ToDigits() {
      super("integer->string", 1);
    }

    @Override
    public @Nullable Tree apply(Tree integer, Tree unused, Tree alsoUnused) {
      long number = Word.valueOf(integer);
      if (number == Word.NONE) {
        return Digits.inRadix(integer, 10);
      }
      byte[] digits = new byte[LONGEST];
      int start = LONGEST;
      long left = Math.abs(number);
      do {
        digits[--start] = (byte) ('0' + left % 10);
        left /= 10;
      } while (left != 0);
      digits[start - 1] = '-';
      return PackedText.of(digits, number < 0 ? start - 1 : start, LONGEST);
    }
  }

  static final class FromDigits extends Jet {
    /** Any number of this many digits is a word. */
    private static final int MOST_DIGITS = 18;

    FromDigits() {
      super("string->integer", 1);
    }

    @Override
    public @Nullable Tree apply(Tree string, Tree unused, Tree alsoUnused) {
      boolean isNegative = !string.isNil() && Characters.codeOf(string.head()) == '-';
      long number = 0;
      int count = 0;
      for (Tree rest = isNegative ? string.tail() : string; !rest.isNil(); rest = rest.tail()) {
        int digit = Characters.codeOf(rest.head()) - '0';
        if (digit < 0 || digit > 9) {
          return Tree.NIL;
        }
        count++;
        number = 10 * number + digit;
      }
      if (count > MOST_DIGITS) {
        return Digits.longInteger(string);
      }
      return count == 0 ? Tree.NIL : Word.of(isNegative ? -number : number);
    }
  }
}
