package org.espalier.vm.library.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The unsigned part of a {@code printf} conversion. It rounds the exact binary value, half to even,
 * as C does; {@link java.util.Formatter} rounds the shortest decimal, half up.
 */
final class PrintfDigits {
  static final int DEFAULT_PRECISION = -1;

  private static final int FRACTION_BITS = 52;
  private static final int FRACTION_NIBBLES = FRACTION_BITS / 4;

  private PrintfDigits() {}

  /** With {@code alternate}, the flag {@code #}, the point and trailing zeros always show. */
  static String of(double size, char style, int precision, boolean alternate) {
    if (!Double.isFinite(size)) {
      return Double.isNaN(size) ? "nan" : "inf";
    }
    if (style == 'a') {
      return hexadecimal(size, precision, alternate);
    }
    BigDecimal exact = new BigDecimal(size);
    int places = precision == DEFAULT_PRECISION ? 6 : precision;
    if (style == 'f') {
      return fixed(exact, places, alternate);
    }
    int significant = style == 'e' ? places + 1 : Math.max(places, 1);
    BigDecimal rounded = exact.round(new MathContext(significant, RoundingMode.HALF_EVEN));
    int exponent = rounded.precision() - rounded.scale() - 1;
    boolean plain = style == 'g' && exponent >= -4 && exponent < significant;
    if (style == 'g' && !alternate) {
      significant = rounded.stripTrailingZeros().precision();
    }
    if (plain) {
      return fixed(rounded, Math.max(0, significant - 1 - exponent), alternate);
    }
    return fixed(rounded.scaleByPowerOfTen(-exponent), significant - 1, alternate)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String fixed(BigDecimal number, int places, boolean alternate) {
    String digits = number.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    return places == 0 && alternate ? digits + "." : digits;
  }

  private static String hexadecimal(double size, int precision, boolean alternate) {
    int exponent = size == 0 ? 0 : Math.max(Math.getExponent(size), Double.MIN_EXPONENT);
    double mantissa = Math.scalb(size, -exponent);
    int zeroNibbles = Long.numberOfTrailingZeros(Double.doubleToRawLongBits(size)) / 4;
    int places =
        precision == DEFAULT_PRECISION ? Math.max(0, FRACTION_NIBBLES - zeroNibbles) : precision;
    int kept = Math.min(places, FRACTION_NIBBLES);
    String hex = Long.toHexString((long) Math.rint(Math.scalb(mantissa, 4 * kept)));
    String digits = "0".repeat(kept + 1 - hex.length()) + hex + "0".repeat(places - kept);
    return digits.charAt(0)
        + (places > 0 || alternate ? "." : "")
        + digits.substring(1)
        + (exponent < 0 ? "p" : "p+")
        + exponent;
  }
}
