package org.espalier.vm.library.mpfr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The sum of B(2k) / (2k (2k-1) y^(2k-1)), which ends Stirling's formula for log gamma. */
final class StirlingSeries {
  private static List<Dyadic> coefficients = List.of();
  private static int known;

  private StirlingSeries() {}

  /** The sum at a y that is above a sixth of the places, where the terms become small enough. */
  static BigInteger at(FixedPoint fixed, BigInteger y) {
    List<Dyadic> all = coefficientsTo(fixed.places);
    // The power of two in y moves to the coefficients, so that small terms are short numbers.
    int twos = y.bitLength() - fixed.places - 1;
    BigInteger inverse = fixed.one.shiftLeft(y.bitLength() - 1).divide(y);
    double logOfY = twos - Math.log(fixed.toDyadic(inverse).toDouble()) / Math.log(2);
    int terms = 0;
    while (all.get(terms).top() - (2 * terms + 1) * logOfY > -fixed.places) {
      terms++;
    }
    BigInteger square = fixed.times(inverse, inverse);
    BigInteger sum = BigInteger.ZERO;
    for (int k = terms - 1; k >= 0; k--) {
      Dyadic coefficient = all.get(k);
      long shift = coefficient.exponent() + fixed.places - (2L * k + 1) * twos;
      sum = fixed.times(sum, square).add(coefficient.mantissa().shiftLeft((int) shift));
    }
    return fixed.times(sum, inverse);
  }

  /** They are kept to the greatest precision that was asked for. */
  private static synchronized List<Dyadic> coefficientsTo(int bits) {
    if (bits > known) {
      Working working = new Working(bits);
      BigInteger[] tangents = tangentNumbers(bits / 5 + 8);
      List<Dyadic> list = new ArrayList<>();
      for (int k = 1; k <= tangents.length; k++) {
        Dyadic below = Dyadic.ONE.shifted(2L * k).plus(Dyadic.of(-1)).times(Dyadic.of(2L * k - 1));
        list.add(working.divide(new Dyadic(tangents[k - 1], -2L * k), below).negatedIf(k % 2 == 0));
      }
      coefficients = List.copyOf(list);
      known = bits;
    }
    return coefficients;
  }

  /** 1, 2, 16, 272 and so on, by Brent and Harvey's recurrence. */
  private static BigInteger[] tangentNumbers(int count) {
    BigInteger[] t = new BigInteger[count];
    t[0] = BigInteger.ONE;
    for (int k = 1; k < count; k++) {
      t[k] = t[k - 1].multiply(BigInteger.valueOf(k));
    }
    for (int k = 1; k < count; k++) {
      for (int j = k; j < count; j++) {
        t[j] =
            t[j - 1]
                .multiply(BigInteger.valueOf(j - k))
                .add(t[j].multiply(BigInteger.valueOf(j - k + 2)));
      }
    }
    return t;
  }
}
