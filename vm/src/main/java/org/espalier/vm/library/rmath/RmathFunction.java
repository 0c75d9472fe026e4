package org.espalier.vm.library.rmath;

import java.util.Arrays;
import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Bessel;
import org.espalier.vm.tree.Tree;

/** The functions of {@code rmath}. Each takes a tuple of so many reals, then so many flags. */
enum RmathFunction implements LibraryFunction {
  GAMMAFN(1, 0),
  LGAMMAFN(1, 0),
  DIGAMMA(1, 0),
  TRIGAMMA(1, 0),
  TETRAGAMMA(1, 0),
  PENTAGAMMA(1, 0),
  RT(1, 0),
  REXP(1, 0),
  RCHISQ(1, 0),
  BETA(2, 0),
  LBETA(2, 0),
  BESSEL_J(2, 0),
  BESSEL_Y(2, 0),
  RNORM(2, 0),
  RLNORM(2, 0),
  RUNIF(2, 0),
  RNCHISQ(2, 0),
  DT(2, 1),
  DEXP(2, 1),
  DCHISQ(2, 1),
  BESSEL_I(3, 0),
  BESSEL_K(3, 0),
  PCHISQ(2, 2),
  QCHISQ(2, 2),
  PT(2, 2),
  QT(2, 2),
  PEXP(2, 2),
  QEXP(2, 2),
  DNORM(3, 1),
  DLNORM(3, 1),
  DUNIF(3, 1),
  DNCHISQ(3, 1),
  PNORM(3, 2),
  QNORM(3, 2),
  PLNORM(3, 2),
  QLNORM(3, 2),
  PUNIF(3, 2),
  QUNIF(3, 2),
  PNCHISQ(3, 2),
  QNCHISQ(3, 2),
  DPOIS(2, 1),
  PPOIS(2, 2),
  QPOIS(2, 2),
  RPOIS(1, 0);

  private final int reals;
  private final int flags;

  RmathFunction(int reals, int flags) {
    this.reals = reals;
    this.flags = flags;
  }

  @Override
  public Tree apply(Tree x) {
    Tree[] items = new Tree[reals + flags];
    Tree rest = x;
    for (int i = 0; i < items.length - 1; i++, rest = rest.tail()) {
      items[i] = BadArguments.pair(rest, "bad rmath specification").head();
    }
    items[items.length - 1] = rest;
    double[] numbers = new double[reals];
    Arrays.setAll(numbers, i -> Reals.valueOf(items[i]));
    for (double number : numbers) {
      if (Double.isNaN(number)) {
        return Reals.of(number);
      }
    }
    double result = value(numbers, items);
    return Reals.of(Double.isNaN(result) && this != DIGAMMA ? BadArguments.INVALID : result);
  }

  private double value(double[] x, Tree[] items) {
    return switch (this) {
      case GAMMAFN -> Gammas.gamma(x[0]);
      case LGAMMAFN -> Gammas.logGamma(x[0]);
      case DIGAMMA -> Gammas.polygamma(0, x[0]);
      case TRIGAMMA -> Gammas.polygamma(1, x[0]);
      case TETRAGAMMA -> Gammas.polygamma(2, x[0]);
      case PENTAGAMMA -> Gammas.polygamma(3, x[0]);
      case BETA -> Gammas.beta(x[0], x[1]);
      case LBETA -> Gammas.logBeta(x[0], x[1]);
      case BESSEL_J -> Bessel.j(x[0], x[1]);
      case BESSEL_Y -> Bessel.y(x[0], x[1]);
      case BESSEL_I -> Bessel.i(x[0], x[1], (int) x[2]);
      case BESSEL_K -> Bessel.k(x[0], x[1], (int) x[2]);
      default -> statistic(x, items);
    };
  }

  /** R's naming: a letter for what is asked, then the distribution. */
  private double statistic(double[] x, Tree[] items) {
    char question = name().charAt(0);
    int first = question == 'R' ? 0 : 1;
    String family = name().substring(1);
    Law law = Laws.named(family, x[first], x[reals - 1]);
    if (law == null && question == 'Q') {
      law = Laws.boundsOf(family);
    }
    if (law == null) {
      return Double.NaN;
    }
    boolean log = !items[items.length - 1].isNil();
    boolean lower = flags == 2 && !items[reals].isNil();
    return switch (question) {
      case 'D' -> log ? law.logDensity(x[0]) : law.density(x[0]);
      case 'P' -> log ? law.logTail(x[0], lower) : law.tail(x[0], lower);
      case 'Q' -> law.quantile(x[0], lower, log);
      default -> this != RT && Double.isInfinite(x[reals - 1]) ? Double.NaN : law.draw();
    };
  }
}
