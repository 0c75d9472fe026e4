package org.espalier.vm.library.mpfr;

import java.math.BigInteger;

/**
 * Arithmetic on integers that count units of a fixed size, with an absolute error of a few times
 * 2^-bits. It takes a third of the time that {@link Working} does, as nothing is normalized.
 */
final class FixedPoint {
  /** The exponential's series starts once its argument is below 2^-halvings. */
  private final int halvings;

  final int places;
  final BigInteger one;

  FixedPoint(int bits) {
    halvings = (int) Math.sqrt(bits / 2.0);
    places = bits + halvings;
    one = BigInteger.ONE.shiftLeft(places);
  }

  BigInteger of(Dyadic x) {
    return x.mantissa().shiftLeft(Math.toIntExact(x.exponent() + places));
  }

  BigInteger of(long integer) {
    return BigInteger.valueOf(integer).shiftLeft(places);
  }

  Dyadic toDyadic(BigInteger x) {
    return new Dyadic(x, -places);
  }

  BigInteger times(BigInteger x, BigInteger y) {
    return x.multiply(y).shiftRight(places);
  }

  /** e^x, for an x that is not negative. */
  Dyadic exp(BigInteger x) {
    BigInteger[] twosAndRest = x.divideAndRemainder(logOfTwo());
    return toDyadic(smallExp(twosAndRest[1])).shifted(twosAndRest[0].longValueExact());
  }

  /** For x from 0 to 1. The series is summed times n!, which leaves one division. */
  private BigInteger smallExp(BigInteger x) {
    int terms = 0;
    for (int gained = 0; gained < places; ) {
      gained += halvings + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(++terms);
    }
    BigInteger sum = one;
    BigInteger factor = BigInteger.ONE;
    for (int n = terms; n > 0; n--) {
      factor = factor.multiply(BigInteger.valueOf(n));
      sum = sum.multiply(x).shiftRight(places + halvings).add(factor.shiftLeft(places));
    }
    sum = sum.divide(factor);
    for (int i = 0; i < halvings; i++) {
      sum = times(sum, sum);
    }
    return sum;
  }

  /** A double gives the first 50 bits, and the series of -log(1-u) corrects them. */
  BigInteger log(Dyadic x) {
    Dyadic fraction = x.shifted(-x.top());
    BigInteger guess = of(Dyadic.ofDouble(-Math.log(fraction.toDouble())));
    BigInteger u = one.subtract(times(of(fraction), smallExp(guess)));
    BigInteger sum = logOfTwo().multiply(BigInteger.valueOf(x.top())).subtract(guess).subtract(u);
    BigInteger power = times(u, u);
    for (int n = 2; power.bitLength() > 0; n++) {
      sum = sum.subtract(power.divide(BigInteger.valueOf(n)));
      power = times(power, u);
    }
    return sum;
  }

  private BigInteger logOfTwo() {
    return of(MathConstant.LOG2.to(places));
  }
}
