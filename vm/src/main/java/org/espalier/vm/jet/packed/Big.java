package org.espalier.vm.jet.packed;

import java.math.BigInteger;
import java.util.BitSet;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** An integer that is too large for a {@link Word}. As a tree it has the same form. */
public final class Big extends Packed {
  /** A jet makes nothing longer, since {@link BigInteger} throws at twice as many bits. */
  public static final int MOST_BITS = 1 << 30;

  private final BigInteger value;

  Big(BigInteger value) {
    super(Tree.NIL);
    this.value = value;
  }

  /** The integer of any size that a tree stands for, or null if it is none. */
  public static @Nullable BigInteger valueOf(Tree tree) {
    if (tree instanceof Big big) {
      return big.value;
    }
    if (Memo.of(tree) instanceof Parsed parsed) {
      return parsed.value;
    }
    long word = Word.valueOf(tree);
    return word != Word.NONE ? BigInteger.valueOf(word) : parse(tree);
  }

  /** Whether the tree is known to be such an integer, with no look at its cells. */
  static boolean isKnown(Tree tree) {
    return tree instanceof Big || Memo.of(tree) instanceof Parsed;
  }

  private static @Nullable BigInteger parse(Tree tree) {
    if (tree.isNil() || !tree.head().isNil()) {
      return null;
    }
    BitSet digits = new BitSet();
    int count = 0;
    for (Tree rest = tree.tail(); !rest.isNil(); rest = rest.tail(), count++) {
      if (count == MOST_BITS || !(rest.head().isNil() || rest.head().sameAs(Tree.TRUE))) {
        return null;
      }
      digits.set(count, !rest.head().isNil());
    }
    if (count < Long.SIZE || digits.length() != count) {
      return null;
    }
    byte[] bytes = new byte[count / Byte.SIZE + 1];
    for (int bit = digits.nextSetBit(1); bit >= 0; bit = digits.nextSetBit(bit + 1)) {
      bytes[bytes.length - 1 - (bit - 1) / Byte.SIZE] |= (byte) (1 << (bit - 1) % Byte.SIZE);
    }
    BigInteger value = new BigInteger(digits.get(0) ? -1 : 1, bytes);
    if (Memo.of(tree) == null) {
      new Parsed(value).attachTo(tree);
    }
    return value;
  }

  @Override
  protected Tree unpack() {
    BigInteger magnitude = value.abs();
    Tree bits = Tree.NIL;
    for (int bit = 0, length = magnitude.bitLength(); bit < length; bit++) {
      bits = Tree.pair(Tree.of(magnitude.testBit(length - 1 - bit)), bits);
    }
    return Tree.pair(Tree.NIL, Tree.pair(Tree.of(value.signum() < 0), bits));
  }

  @Override
  protected boolean sameContent(Packed other) {
    return value.equals(((Big) other).value);
  }

  /** The value of one that came as plain cells, such as a constant read from a file. */
  private static final class Parsed extends Memo {
    private final BigInteger value;

    Parsed(BigInteger value) {
      this.value = value;
    }
  }
}
