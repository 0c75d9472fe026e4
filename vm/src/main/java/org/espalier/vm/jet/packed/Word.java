package org.espalier.vm.jet.packed;

import java.math.BigInteger;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A signed integer in a {@code long}. As a tree, zero is {@code (nil,nil)} and any other is {@code
 * (nil,(negative,magnitude))}, where the magnitude is a natural number.
 */
public final class Word extends Packed {
  /** What {@link #valueOf} gives for a tree that is no word. */
  public static final long NONE = Long.MIN_VALUE;

  /** Magnitudes are below this, so that the sum of two cannot overflow. */
  public static final long LIMIT = 1L << 62;

  /** Compiled code reads it directly. */
  public final long value;

  private Word(long value) {
    super(Tree.NIL);
    this.value = value;
  }

  /** The word for a number whose magnitude is below 2^62. */
  public static Word of(long value) {
    return new Word(value);
  }

  /** The tree for an integer of any size. */
  public static Tree of(BigInteger value) {
    long word = value.bitLength() < Long.SIZE ? within(value.longValue()) : NONE;
    return word != NONE ? of(word) : new Big(value);
  }

  /** The number if a word can hold it, or else {@link #NONE}. */
  public static long within(long value) {
    return value > -LIMIT && value < LIMIT ? value : NONE;
  }

  /** The number that a tree stands for in exactly the form above, or else {@link #NONE}. */
  public static long valueOf(Tree tree) {
    return tree instanceof Word word ? word.value : parse(tree);
  }

  /** The same tree, as a word if it is one, so that a jet need not parse it. */
  public static Tree packed(Tree tree) {
    long value = valueOf(tree);
    return value == NONE || tree instanceof Word ? tree : of(value);
  }

  /** For compiled code: the left side of what {@link SmallWords#boxed} gives. */
  public static Tree headOf(@Nullable Tree tree) {
    return tree != null ? tree.head() : Tree.NIL;
  }

  /** {@link #valueOf}, for a tree that is not packed as a word. */
  public static long parse(Tree tree) {
    if (Memo.of(tree) instanceof Parsed parsed) {
      return parsed.value;
    }
    if (tree.isNil() || !tree.head().isNil() || Big.isKnown(tree)) {
      return NONE;
    }
    long digits = 0;
    int count = 0;
    for (Tree rest = tree.tail(); !rest.isNil(); rest = rest.tail(), count++) {
      Tree digit = rest.head();
      if (count == Long.SIZE - 1 || !(digit.isNil() || digit.sameAs(Tree.TRUE))) {
        return NONE;
      }
      digits |= digit.isNil() ? 0 : 1L << count;
    }
    if (count == 1 || (count > 1 && digits >>> (count - 1) == 0)) {
      return NONE;
    }
    long value = (digits & 1) == 0 ? digits >>> 1 : -(digits >>> 1);
    if (Memo.of(tree) == null) {
      new Parsed(value).attachTo(tree);
    }
    return value;
  }

  /** The sign and then the magnitude, as bits from the least significant. */
  public static long digits(long value) {
    return Math.abs(value) << 1 | value >>> (Long.SIZE - 1);
  }

  @Override
  protected Tree unpack() {
    return Tree.pair(Tree.NIL, Naturals.of(digits(value)));
  }

  @Override
  protected boolean sameContent(Packed other) {
    return value == ((Word) other).value;
  }

  /** The value of an integer that came as plain cells, such as a constant read from a file. */
  private static final class Parsed extends Memo {
    private final long value;

    Parsed(long value) {
      this.value = value;
    }
  }
}
