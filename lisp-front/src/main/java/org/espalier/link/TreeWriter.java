package org.espalier.link;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.espalier.vm.jet.packed.Big;
import org.espalier.vm.jet.packed.Container;
import org.espalier.vm.jet.packed.Flonum;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Backwards;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree for {@link TreeReader}, in time and space that follow its size in memory: what is
 * shared is written once, and what is packed is not unfolded. This is stored format, which
 * docs/saved-jobs.md describes, so an instruction may be added but never changed.
 */
public final class TreeWriter {
  static final int END = 0;
  static final int NIL = 1;
  static final int TRUE = 2;
  static final int CHARACTER = 3;
  static final int WORD = 4;
  static final int EARLIER = 5;
  static final int PAIR = 6;
  static final int BIG = 7;
  static final int FLOAT = 8;
  static final int TEXT = 9;
  static final int SLICE = 10;
  static final int BACKWARDS = 11;
  static final int BOX = 12;
  static final int STORE = 13;
  static final int TABLE = 14;
  static final int ROW = 15;

  /** Longer texts are written as slices of their arrays, since many may overlap. */
  private static final int LONGEST_COPIED = 256;

  /** A tree whose parts are being written. */
  private static final class Visit {
    final Tree tree;
    final @Nullable Container packed;
    final Tree[] parts;
    int done;

    Visit(Tree tree, @Nullable Container packed, Tree... parts) {
      this.tree = tree;
      this.packed = packed;
      this.parts = parts;
    }
  }

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int filled;
  private final Numbering numbers = new Numbering();
  private final IdentityHashMap<byte[], Integer> arrays = new IdentityHashMap<>();
  private final ArrayDeque<Visit> pending = new ArrayDeque<>();

  private TreeWriter(OutputStream out) {
    this.out = out;
  }

  public static void write(Tree tree, OutputStream out) throws IOException {
    TreeWriter writer = new TreeWriter(out);
    writer.begin(tree);
    for (Visit visit = writer.pending.peek(); visit != null; visit = writer.pending.peek()) {
      if (visit.done < visit.parts.length) {
        writer.begin(visit.parts[visit.done++]);
      } else {
        writer.finish(writer.pending.pop());
      }
    }
    writer.natural(END);
    writer.drain();
  }

  private void begin(Tree tree) throws IOException {
    if (tree == Tree.NIL || tree == Tree.TRUE) {
      natural(tree.isNil() ? NIL : TRUE);
    } else if (tree instanceof Word word) {
      natural(WORD);
      integer(word.value);
    } else if (isCharacter(tree)) {
      natural(CHARACTER);
      natural(Characters.codeOf(tree));
    } else {
      int number = numbers.numberOf(tree);
      if (number == Numbering.NONE) {
        pending.push(visit(tree));
      } else {
        natural(EARLIER);
        natural(numbers.size() - number);
      }
    }
  }

  /** To ask any other tree for its code could unpack its parts. */
  private static boolean isCharacter(Tree tree) {
    return tree.getClass() != Tree.class
        && !(tree instanceof Packed)
        && Characters.codeOf(tree) >= 0;
  }

  private static Visit visit(Tree tree) {
    if (tree instanceof Big || tree instanceof Flonum) {
      return new Visit(tree, null);
    }
    if (tree instanceof PackedText text) {
      return new Visit(tree, null, text.rest());
    }
    if (tree instanceof Backwards) {
      return new Visit(tree, null, Lists.reverse(tree));
    }
    Container packed = Container.of(tree);
    return packed != null
        ? new Visit(tree, packed, packed.parts())
        : new Visit(tree, null, tree.head(), tree.tail());
  }

  private void finish(Visit visit) throws IOException {
    Tree tree = visit.tree;
    if (visit.packed != null) {
      container(visit.packed);
    } else if (tree instanceof PackedText text) {
      text(text);
    } else if (tree instanceof Big) {
      byte[] bytes = Objects.requireNonNull(Big.valueOf(tree)).toByteArray();
      natural(BIG);
      bytes(bytes, 0, bytes.length);
    } else if (tree instanceof Flonum) {
      natural(FLOAT);
      natural(Double.doubleToRawLongBits(Flonum.valueOf(Tree.pair(tree, Tree.NIL))));
    } else {
      natural(tree instanceof Backwards ? BACKWARDS : PAIR);
    }
    numbers.add(tree);
  }

  private void container(Container packed) throws IOException {
    natural(
        switch (packed.kind()) {
          case BOX -> BOX;
          case STORE -> STORE;
          case TABLE -> TABLE;
          case ROW -> ROW;
        });
    if (packed.kind() != Container.Kind.BOX) {
      natural(packed.parts().length);
    }
    long previous = 0;
    for (long key : packed.keys()) {
      integer(key - previous);
      previous = key;
    }
  }

  private void text(PackedText text) throws IOException {
    if (text.length() <= LONGEST_COPIED) {
      natural(TEXT);
      bytes(text.bytes(), text.from(), text.length());
      return;
    }
    Integer known = arrays.putIfAbsent(text.bytes(), arrays.size());
    natural(SLICE);
    natural(known == null ? arrays.size() - 1 : known);
    if (known == null) {
      bytes(text.bytes(), 0, text.bytes().length);
    }
    natural(text.from());
    natural(text.length());
  }

  private void bytes(byte[] bytes, int from, int length) throws IOException {
    natural(length);
    if (length > buffer.length - filled) {
      drain();
      out.write(bytes, from, length);
    } else {
      System.arraycopy(bytes, from, buffer, filled, length);
      filled += length;
    }
  }

  private void integer(long value) throws IOException {
    natural((value << 1) ^ (value >> (Long.SIZE - 1)));
  }

  private void natural(long value) throws IOException {
    if (buffer.length - filled < Long.SIZE) {
      drain();
    }
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      buffer[filled++] = (byte) (rest | 0x80);
    }
    buffer[filled++] = (byte) rest;
  }

  private void drain() throws IOException {
    out.write(buffer, 0, filled);
    filled = 0;
  }
}
