package org.espalier.vm.library.mpfr;

import java.math.BigInteger;
import java.util.Arrays;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Numbers as avram stores them: {@code ((precision,(negative,kind)),((negative,size),limbs))}. The
 * second pair with a sign is the exponent. The limbs are a string of the bytes of a fraction from
 * 1/2 up to 1, least significant first.
 */
final class NumberLayout {
  private static final int NAN = 0;
  private static final int INFINITE = 1;
  private static final int ZERO = 2;
  private static final int REGULAR = 3;

  private NumberLayout() {}

  static Tree write(Mpfr x) {
    byte[] limbs = new byte[limbBytes(x.precision)];
    int kind = REGULAR;
    long exponent = x.value.top();
    if (x.isRegular()) {
      byte[] bytes =
          x.value.abs().inUnits(exponent - (long) Byte.SIZE * limbs.length).toByteArray();
      limbs = reversed(bytes, limbs.length);
    } else {
      kind = x.shape == 0 ? ZERO : Double.isNaN(x.shape) ? NAN : INFINITE;
      // MPFR marks each of these with an exponent of its own.
      exponent = Long.MIN_VALUE + (kind == ZERO ? 1 : kind == NAN ? 2 : 3);
    }
    return Tree.pair(
        Tree.pair(Naturals.of(x.precision), signed(x.isNegative(), kind)),
        Tree.pair(signed(exponent < 0, Math.abs(exponent)), Text.of(limbs)));
  }

  /** Takes limbs of any width, since files from 32-bit hosts are still about. */
  static Mpfr read(Tree tree) {
    Tree form = pair(pair(tree).head());
    long precision = Naturals.valueOf(form.head());
    long kind = Naturals.valueOf(pair(form.tail()).tail());
    Tree exponent = pair(pair(tree.tail()).head());
    Mpfr.require(precision > 0 && precision <= Mpfr.MAX_PRECISION && kind >= 0 && kind <= REGULAR);
    int sign = form.tail().head().isNil() ? 1 : -1;
    if (kind != REGULAR) {
      double size = kind == ZERO ? 0 : kind == NAN ? Double.NaN : Double.POSITIVE_INFINITY;
      return Mpfr.of((int) precision, sign * size);
    }
    byte[] stored = Text.bytes(BadArguments.pair(tree.tail().tail(), "missing value"));
    if (stored == null) {
      throw Raised.of(Mpfr.BAD);
    }
    int length = Math.min(stored.length, limbBytes((int) precision));
    byte[] limbs = reversed(Arrays.copyOf(stored, length), length);
    long size = Naturals.valueOf(exponent.tail());
    Mpfr.require(limbs[0] < 0 && size >= 0 && size <= Mpfr.MAX_TOP);
    long top = exponent.head().isNil() ? size : -size;
    return Mpfr.of(
        (int) precision, new Dyadic(new BigInteger(sign, limbs), top - (long) Byte.SIZE * length));
  }

  private static Tree pair(Tree tree) {
    return BadArguments.pair(tree, Mpfr.BAD);
  }

  private static Tree signed(boolean negative, long size) {
    return Tree.pair(Tree.of(negative), Naturals.of(size));
  }

  private static int limbBytes(int precision) {
    return (precision + Long.SIZE - 1) / Long.SIZE * Long.BYTES;
  }

  /** So many of the last bytes, in the opposite order. */
  private static byte[] reversed(byte[] bytes, int count) {
    byte[] reversed = new byte[count];
    for (int i = 0; i < count; i++) {
      reversed[i] = bytes[bytes.length - 1 - i];
    }
    return reversed;
  }
}
