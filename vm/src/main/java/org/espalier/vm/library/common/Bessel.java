package org.espalier.vm.library.common;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * Bessel functions of real order, which no permissively licensed Java library has in doubles. One
 * integral gives K, and J and Y, at the lowest orders; recurrence and the Wronskians do the rest.
 */
public final class Bessel {
  /** The time taken grows with the order. R stops at the same place. */
  public static final double GREATEST_ORDER = 1e7;

  /** Below this, the first term of the power series is all that counts. */
  private static final double TINY = 1e-9;

  /** Above this, the first correction to the asymptotic form of I is all that counts. */
  private static final double HUGE = 1e13;

  private Bessel() {}

  public static double j(double x, double order) {
    if (!isInside(x, order)) {
      return NaN;
    }
    if (order < 0) {
      return combine(cosPi(order), j(x, -order), cosPi(order - 0.5), y(x, -order));
    }
    if (x < TINY || x == POSITIVE_INFINITY) {
      return x < TINY ? firstTerm(x, order) : 0;
    }
    if (x > order + 1) {
      return rise(hankel(x, order % 1).getReal(), hankel(x, order % 1 + 1).getReal(), x, order, -1)[
          0];
    }
    double[] y = neumann(x, order);
    return Double.isFinite(y[1]) ? 2 / (Math.PI * x) / (ratio(x, order, -1) * y[0] - y[1]) : 0;
  }

  public static double y(double x, double order) {
    if (!isInside(x, order)) {
      return NaN;
    }
    if (order < 0) {
      return combine(cosPi(order), y(x, -order), -cosPi(order - 0.5), j(x, -order));
    }
    return x == 0 ? -POSITIVE_INFINITY : x == POSITIVE_INFINITY ? 0 : neumann(x, order)[0];
  }

  /** With a scaling of 2 in place of 1, the result is divided by e^x. */
  public static double i(double x, double order, int scaling) {
    if (!isInside(x, order) || (scaling != 1 && scaling != 2)) {
      return NaN;
    }
    if (order < 0) {
      double k = k(x, order, scaling) * (scaling == 2 ? Math.exp(-2 * x) : 1);
      return combine(1, i(x, -order, scaling), -2 / Math.PI * cosPi(order - 0.5), k);
    }
    if (scaling == 1) {
      return x > 709 ? POSITIVE_INFINITY : i(x, order, 2) * Math.exp(x);
    }
    if (x < TINY || x > 1e5) {
      // R gives up above this, and answers 0.
      return x < TINY ? firstTerm(x, order) * Math.exp(-x) : 0;
    }
    double[] k = macdonald(x, order);
    return 1 / (x * (k[1] + ratio(x, order, 1) * k[0]));
  }

  /** With a scaling of 2 in place of 1, the result is multiplied by e^x. */
  public static double k(double x, double order, int scaling) {
    if (!isInside(x, order) || (scaling != 1 && scaling != 2)) {
      return NaN;
    }
    if (x == 0 || x == POSITIVE_INFINITY) {
      return 1 / Math.abs(x);
    }
    return combine(scaling == 1 ? Math.exp(-x) : 1, macdonald(x, Math.abs(order))[0], 0, 0);
  }

  /** The logarithm of K times e^x, for a positive x. It is finite even where K is not. */
  public static double logScaledK(double x, double order) {
    if (!isInside(x, order)) {
      return NaN;
    }
    return x == POSITIVE_INFINITY ? -x : logMacdonald(x, order)[0];
  }

  /** The logarithm of I over e^x, for a positive x. */
  public static double logScaledI(double x, double order) {
    if (!isInside(x, order)) {
      return NaN;
    }
    if (x > HUGE) {
      return -(order * order - 0.25) / (2 * x) - (Math.log(2 * Math.PI) + Math.log(x)) / 2;
    }
    double[] k = logMacdonald(x, order);
    return -k[0] - Math.log(k[1] + x * ratio(x, order, 1));
  }

  /** The logarithm of K times e^x; and x times the ratio of K at the next order to K. */
  private static double[] logMacdonald(double x, double order) {
    double fraction = order % 1;
    double first = integral(x, fraction, false).getReal();
    // K is even in its order, so the order below the fraction is as tame as the fraction.
    double step = 2 * fraction + x * (integral(x, 1 - fraction, false).getReal() / first);
    double product = first * Math.sqrt(Math.PI / 2) / Math.sqrt(x);
    double logarithm = 0;
    for (int n = 1; n <= order; n++) {
      double next = product * (step / x);
      if (next < POSITIVE_INFINITY) {
        product = next;
      } else {
        logarithm += Math.log(product) + Math.log(step) - Math.log(x);
        product = 1;
      }
      step = 2 * (fraction + n) + x * (x / step);
    }
    return new double[] {logarithm + Math.log(product), step};
  }

  private static boolean isInside(double x, double order) {
    return x >= 0 && Math.abs(order) <= GREATEST_ORDER;
  }

  private static double firstTerm(double x, double order) {
    return Math.pow(x / 2, order) / Gamma.value(order + 1);
  }

  /** Y at this order and the next. */
  private static double[] neumann(double x, double order) {
    return rise(
        hankel(x, order % 1).getImaginary(), hankel(x, order % 1 + 1).getImaginary(), x, order, -1);
  }

  /** K, times e^x, at this order and the next. */
  private static double[] macdonald(double x, double order) {
    double scale = Math.sqrt(Math.PI / 2) / Math.sqrt(x);
    double low = scale * integral(x, order % 1, false).getReal();
    return rise(low, scale * integral(x, order % 1 + 1, false).getReal(), x, order, 1);
  }

  /** J + iY. */
  private static Complex hankel(double x, double order) {
    Complex phase = Complex.ofCis(x).multiply(Complex.ofCis(-Math.PI * (order / 2 + 0.25)));
    return integral(x, order, true).multiply(phase).multiply(Math.sqrt(2 / Math.PI) / Math.sqrt(x));
  }

  /**
   * The mean of (1 + t/2x)^(order - 1/2), or the same of it/2x, over the gamma distribution of
   * shape order + 1/2. In log t, the trapezoidal rule converges exponentially.
   */
  private static Complex integral(double x, double order, boolean imaginary) {
    double step = 0.1875;
    Complex sum = Complex.ZERO;
    double logX = Math.log(2) + Math.log(x);
    for (double u = 24 * step; u > Math.min(logX, 0) - 80; u -= step) {
      // log(1 + r), or log(1 + ir), where r = e^d may overflow.
      double d = u - logX;
      double small = Math.exp(-Math.abs(d));
      double size =
          Math.max(d, 0) + (imaginary ? Math.log1p(small * small) / 2 : Math.log1p(small));
      double angle = imaginary ? Math.atan(Math.exp(d)) : 0;
      double weight = Math.exp((order + 0.5) * u - Math.exp(u) + (order - 0.5) * size);
      sum = sum.add(Complex.ofCis((order - 0.5) * angle).multiply(weight));
    }
    return sum.multiply(step / Gamma.value(order + 0.5));
  }

  /** Runs C(v+1) = 2v/x C(v) + sign C(v-1) from the order's fraction up to the order. */
  private static double[] rise(double first, double second, double x, double order, int sign) {
    double low = first;
    double high = second;
    for (int n = 1; n <= order; n++) {
      double next = Double.isInfinite(high) ? high : 2 * (order % 1 + n) / x * high + sign * low;
      low = high;
      high = next;
    }
    return new double[] {low, high};
  }

  /** J, or I if the sign is positive, at the next order over the same at this one. */
  private static double ratio(double x, double order, int sign) {
    double ratio = 0;
    for (int n = 40 + (int) (10 * Math.sqrt(x)); n > 0; n--) {
      ratio = x / (2 * (order + n) + sign * x * ratio);
    }
    return ratio;
  }

  /** cos(pi x), which is exact at multiples of a half. */
  private static double cosPi(double x) {
    return Math.sin(Math.PI * (0.5 - Math.abs(Math.IEEEremainder(x, 2))));
  }

  /** ax + by, where a zero weight cancels even an infinity. */
  private static double combine(double a, double x, double b, double y) {
    return (a == 0 ? 0 : a * x) + (b == 0 ? 0 : b * y);
  }
}
