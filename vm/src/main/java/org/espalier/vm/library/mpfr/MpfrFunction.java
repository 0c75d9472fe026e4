package org.espalier.vm.library.mpfr;

import java.math.BigInteger;
import java.math.RoundingMode;
import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The functions of {@code mpfr}. */
enum MpfrFunction implements LibraryFunction {
  ADD,
  SUB,
  MUL,
  DIV,
  POW,
  ATAN2,
  HYPOT,
  MIN,
  MAX,
  SQRT,
  SQR,
  CBRT,
  NEG,
  ABS,
  LOG,
  LOG2,
  LOG10,
  EXP,
  EXP2,
  EXP10,
  COS,
  SIN,
  TAN,
  ACOS,
  ASIN,
  ATAN,
  COSH,
  SINH,
  TANH,
  ACOSH,
  ASINH,
  ATANH,
  LOG1P,
  EXPM1,
  EINT,
  GAMMA,
  LNGAMMA,
  ERF,
  ERFC,
  CEIL,
  FLOOR,
  ROUND,
  TRUNC,
  FRAC,
  ROOT,
  POW_UI,
  MUL_2UI,
  DIV_2UI,
  EQUAL_P,
  UNEQUAL_ABS,
  GREATER_P,
  GREATEREQUAL_P,
  LESS_P,
  LESSEQUAL_P,
  LESSGREATER_P,
  NAN_P,
  INF_P,
  NUMBER_P,
  ZERO_P,
  INTEGER_P,
  CONST_LOG2,
  PI,
  CONST_CATALAN,
  PREC,
  SIN_COS,
  NEXTABOVE,
  NEXTBELOW,
  GROW,
  SHRINK,
  DBL2MP,
  MP2DBL,
  STR2MP,
  MP2STR,
  INF,
  NINF,
  NAN,
  VID,
  BUS,
  NAT2MP,
  EQ,
  URANDOMB;

  private static final int PRECISION_FOR_DOUBLES = 160;

  @Override
  public Tree apply(Tree x) {
    return switch (this) {
      case ADD -> ExactArithmetic.add(left(x), right(x));
      case SUB -> ExactArithmetic.add(left(x), right(x).negated());
      case BUS -> ExactArithmetic.add(left(x).negated(), right(x));
      case MUL -> ExactArithmetic.multiply(left(x), right(x));
      case DIV -> ExactArithmetic.divide(left(x), right(x));
      case VID -> ExactArithmetic.divide(right(x), left(x));
      case HYPOT -> ExactArithmetic.hypot(left(x), right(x));
      case MIN -> ExactArithmetic.min(left(x), right(x));
      case MAX -> ExactArithmetic.min(left(x).negated(), right(x).negated()).negated();
      case POW -> Transcendental.pow(left(x), right(x));
      case ATAN2 -> Transcendental.atan2(left(x), right(x));

      case ROOT -> Transcendental.root(left(x), natural(x.tail()));
      case POW_UI -> Transcendental.pow(left(x).precision, left(x), exactly(x.tail()));
      case MUL_2UI -> ExactArithmetic.shifted(left(x), count(x.tail()));
      case DIV_2UI -> ExactArithmetic.shifted(left(x), -count(x.tail()));
      case GROW -> resized(left(x), count(x.tail()));
      case SHRINK -> resized(left(x), -count(x.tail()));

      case EQUAL_P -> Tree.of(order(x) == 0);
      case GREATER_P -> Tree.of(order(x) > 0);
      case GREATEREQUAL_P -> Tree.of(order(x) >= 0);
      case LESS_P -> Tree.of(order(x) < 0);
      case LESSEQUAL_P -> Tree.of(order(x) <= 0);
      case LESSGREATER_P -> Tree.of(Math.abs(order(x)) > 0);
      case UNEQUAL_ABS -> Tree.of(Math.abs(left(x).abs().compare(right(x).abs())) > 0);
      case EQ ->
          Tree.of(ExactArithmetic.agree(count(pair(x).head()), left(x.tail()), right(x.tail())));

      case PI -> MathConstant.PI.rounded(precision(x), Mpfr.MAX_PRECISION);
      case CONST_LOG2 -> MathConstant.LOG2.rounded(precision(x), Rounding.ELEMENTARY_LIMIT);
      case CONST_CATALAN -> Rounding.of(precision(x), Rounding.ELEMENTARY_LIMIT, Special::catalan);
      case INF -> Mpfr.of(precision(x), Double.POSITIVE_INFINITY);
      case NINF -> Mpfr.of(precision(x), Double.NEGATIVE_INFINITY);
      case NAN -> Mpfr.of(precision(x), Double.NaN);
      case URANDOMB -> ExactArithmetic.random(precision(x));

      case DBL2MP -> Mpfr.of(PRECISION_FOR_DOUBLES, Reals.valueOf(pair(x)));
      case NAT2MP -> exactly(x);
      case STR2MP -> {
        String text = BadArguments.text(pair(pair(x).tail()));
        yield Numerals.parse(x.head().isNil() ? 1 : precision(x.head()), text);
      }
      default -> unary(Mpfr.read(x));
    };
  }

  private Tree unary(Mpfr x) {
    return switch (this) {
      case NEG -> x.negated();
      case ABS -> x.abs();
      case SQR -> ExactArithmetic.multiply(x, x);
      case SQRT -> ExactArithmetic.sqrt(x);
      case CBRT -> Transcendental.root(x, BigInteger.valueOf(3));
      case CEIL -> ExactArithmetic.integer(x, RoundingMode.CEILING);
      case FLOOR -> ExactArithmetic.integer(x, RoundingMode.FLOOR);
      case ROUND -> ExactArithmetic.integer(x, RoundingMode.HALF_UP);
      case TRUNC -> ExactArithmetic.integer(x, RoundingMode.DOWN);
      case FRAC -> ExactArithmetic.fraction(x);
      case NEXTABOVE -> ExactArithmetic.nextAbove(x);
      case NEXTBELOW -> ExactArithmetic.nextAbove(x.negated()).negated();
      case SIN_COS -> Tree.pair(SIN.unary(x), COS.unary(x));

      case NAN_P -> Tree.of(Double.isNaN(x.shape));
      case INF_P -> Tree.of(Double.isInfinite(x.shape));
      case NUMBER_P -> Tree.of(Double.isFinite(x.shape));
      case ZERO_P -> Tree.of(x.shape == 0);
      case INTEGER_P -> Tree.of(Double.isFinite(x.shape) && x.value.isInteger());

      case PREC -> Naturals.of(x.precision);
      case MP2DBL -> Reals.of(x.toDouble());
      case MP2STR -> Text.of(Numerals.format(x));
      default -> Transcendental.apply(this, x);
    };
  }

  private static Tree pair(Tree x) {
    return BadArguments.pair(x, Mpfr.BAD);
  }

  private static Mpfr left(Tree x) {
    return Mpfr.read(pair(x).head());
  }

  private static Mpfr right(Tree x) {
    return Mpfr.read(pair(x).tail());
  }

  private static double order(Tree x) {
    return left(x).compare(right(x));
  }

  /** A number of bits or places; all that are far out of range count alike. */
  private static long count(Tree natural) {
    long count = Naturals.valueOf(natural);
    return count < 0 ? Dyadic.SATURATED : Math.min(count, Dyadic.SATURATED);
  }

  private static int precision(Tree natural) {
    long bits = count(natural);
    Mpfr.require(bits > 0 && bits <= Mpfr.MAX_PRECISION);
    return (int) bits;
  }

  private static Mpfr resized(Mpfr x, long change) {
    if (x.precision + change > Mpfr.MAX_PRECISION) {
      throw MachineError.MEMORY_OVERFLOW.raise();
    }
    return x.to((int) Math.max(1, x.precision + change));
  }

  private static Mpfr exactly(Tree natural) {
    return Mpfr.of(Math.max(1, Lists.length(natural)), new Dyadic(natural(natural), 0));
  }

  private static BigInteger natural(Tree bits) {
    int length = Lists.length(bits);
    if (length > Mpfr.MAX_PRECISION) {
      throw Raised.of("mpfr overflow");
    }
    byte[] bytes = new byte[length / Byte.SIZE + 1];
    int place = 0;
    for (Tree rest = bits; !rest.isNil(); rest = rest.tail(), place++) {
      if (!rest.head().isNil()) {
        bytes[bytes.length - 1 - place / Byte.SIZE] |= (byte) (1 << (place % Byte.SIZE));
      }
    }
    return new BigInteger(1, bytes);
  }
}
