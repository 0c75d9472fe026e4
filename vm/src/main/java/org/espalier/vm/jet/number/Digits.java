package org.espalier.vm.jet.number;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.espalier.vm.jet.packed.Big;
import org.espalier.vm.jet.packed.Flonum;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that take floats and long integers to digits and back. */
public final class Digits {
  /** No two decimals of so few digits are read as the same normal double. */
  private static final int SURE_DIGITS = 15;

  /** The constructor of {@link BigInteger} takes quadratic time, so longer text is halved. */
  private static final int DIGITS_AT_ONCE = 2000;

  private Digits() {}

  private static Tree packed(String text) {
    return PackedText.of(text.getBytes(ISO_8859_1), 0, text.length());
  }

  public static @Nullable Tree inRadix(Tree integer, int radix) {
    BigInteger value = Big.valueOf(integer);
    return value == null ? null : packed(value.toString(radix).toUpperCase(Locale.ROOT));
  }

  /** The string must be decimal digits, perhaps after a minus sign. */
  public static @Nullable Tree longInteger(Tree string) {
    String text = Text.string(string);
    if (text == null || text.length() > Big.MOST_BITS / 4) {
      return null;
    }
    return Word.of(text.startsWith("-") ? natural(text.substring(1)).negate() : natural(text));
  }

  private static BigInteger natural(String digits) {
    if (digits.length() <= DIGITS_AT_ONCE) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    BigInteger upper = natural(digits.substring(0, half));
    return upper
        .multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(natural(digits.substring(half)));
  }

  static final class ToRadix extends Floats.OnFloats {
    ToRadix() {
      super("integer->radix", 2);
    }

    @Override
    public @Nullable Tree apply(Tree integer, Tree base, Tree unused) {
      long radix = Word.valueOf(base);
      return radix < Character.MIN_RADIX || radix > Character.MAX_RADIX
          ? null
          : inRadix(integer, (int) radix);
    }
  }

  static final class ToFloat extends Floats.OnFloats {
    ToFloat() {
      super("string->float", 1);
    }

    @Override
    public @Nullable Tree apply(Tree string, Tree unused, Tree alsoUnused) {
      String text = Text.string(string);
      if (text == null) {
        return null;
      }
      // Java also reads blanks, suffixes, hexadecimal and NaN.
      for (int i = 0; i < text.length(); i++) {
        if ("0123456789.+-eE".indexOf(text.charAt(i)) < 0) {
          return Tree.NIL;
        }
      }
      try {
        return Flonum.ifFinite(Double.parseDouble(text));
      } catch (NumberFormatException malformed) {
        return Tree.NIL;
      }
    }
  }

  static final class OfFloat extends Floats.OnFloats {
    OfFloat() {
      super("float-digits", 1);
    }

    @Override
    public @Nullable Tree apply(Tree number, Tree unused, Tree alsoUnused) {
      double size = Math.abs(Flonum.valueOf(number));
      if (size == 0) {
        return Tree.pair(Text.of("0"), Word.of(0));
      }
      BigDecimal decimal = size > Double.MIN_NORMAL ? shortest(size) : null;
      return decimal == null
          ? null
          : Tree.pair(
              packed(decimal.unscaledValue().toString()),
              Word.of(decimal.precision() - decimal.scale()));
    }

    /** Java 17 prints digits that read back, but sometimes too many, or not the nearest. */
    private static @Nullable BigDecimal shortest(double size) {
      BigDecimal printed = BigDecimal.valueOf(size).stripTrailingZeros();
      if (printed.precision() <= SURE_DIGITS) {
        return printed;
      }
      // The float below a power of two is nearer than the one above, so the nearest may not do.
      if (Math.ulp(Math.nextDown(size)) != Math.ulp(size)) {
        return null;
      }
      BigDecimal exact = new BigDecimal(size);
      for (int digits = SURE_DIGITS; ; digits++) {
        BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_UP));
        if (Double.parseDouble(rounded.toString()) == size) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }
}
