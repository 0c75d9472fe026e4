package org.espalier.vm.library.calculus;

import java.util.function.DoubleUnaryOperator;

/**
 * The nested quadrature rules of 10, 21, 43 and 87 points: Gauss's, Kronrod's extension of it, and
 * Patterson's two further ones. Each reuses the values of the one before.
 */
final class Rule {
  static final int KRONROD = 1;
  static final int FINEST = 3;

  /** The relative error that rounding alone may cause. */
  static final double ROUNDOFF = 50 * Math.ulp(1.0);

  /** The nodes in [0,1), in the order that the rules take them up. Each has a mirror image. */
  private static final double[] NODES = {
    0.14887433898163122,
    0.4333953941292472,
    0.6794095682990244,
    0.8650633666889845,
    0.9739065285171717,
    0.2943928627014602,
    0.5627571346686047,
    0.7808177265864169,
    0.9301574913557082,
    0.9956571630258081,
    0.0,
    0.07465061746138332,
    0.2222549197766013,
    0.36490166134658075,
    0.4994795740710565,
    0.6228479705377252,
    0.732148388989305,
    0.8251983149831141,
    0.9001486957483283,
    0.9548079348142663,
    0.9874334029080889,
    0.999333360901932,
    0.03735212339461987,
    0.11184221317990747,
    0.18569539656834666,
    0.25850355920216156,
    0.3298748771061883,
    0.3994248478592188,
    0.46676362304202285,
    0.531493605970832,
    0.5932233740579611,
    0.6515894665011779,
    0.7062732097873218,
    0.7570057306854956,
    0.8035576580352309,
    0.8457107484624157,
    0.8832216577713164,
    0.9158064146855072,
    0.9431676131336706,
    0.9650576238583847,
    0.9813581635727128,
    0.9921754978606873,
    0.9979898959866788,
    0.9999029772627293
  };

  private static final double[][] WEIGHTS = {
    {
      0.29552422471475287,
      0.26926671930999635,
      0.21908636251598204,
      0.1494513491505806,
      0.06667134430868814
    },
    {
      0.14773910490133849,
      0.13470921731147334,
      0.10938715880229764,
      0.07503967481091996,
      0.032558162307964725,
      0.14277593857706009,
      0.12349197626206584,
      0.0931254545836976,
      0.054755896574351995,
      0.011694638867371874,
      0.1494455540029169
    },
    {
      0.07387019963239395,
      0.06735541460947808,
      0.05469490205825544,
      0.0375228761208695,
      0.016296734289666565,
      0.07138726726869339,
      0.06174499520144257,
      0.04656082691042883,
      0.027371890593248842,
      0.005768556059769796,
      0.07472214751740301,
      0.07450775101417512,
      0.07282444147183322,
      0.06956619791235648,
      0.06474640495144589,
      0.05837939554261925,
      0.050741939600184575,
      0.04216313793519181,
      0.032597463975345686,
      0.021895363867795427,
      0.010798689585891651,
      0.001844477640212414
    },
    {
      0.036935099820427905,
      0.03367770731163793,
      0.027347451050052287,
      0.018761438201562824,
      0.008148377384149173,
      0.03569363363941877,
      0.03087249761171336,
      0.02328041350288831,
      0.013685946022712702,
      0.0028848724302115306,
      0.037361073762679026,
      0.037253875503047706,
      0.03641222073135179,
      0.034783098950365146,
      0.03237320246720279,
      0.029189697756475754,
      0.025370969769253827,
      0.021081568889203834,
      0.016298731696787336,
      0.01094767960111893,
      0.005399280219300471,
      0.0009152833452022414,
      0.03733422875193504,
      0.037120549269832576,
      0.03669860449845609,
      0.0360769896228887,
      0.03526241266015668,
      0.034255099704226064,
      0.033050413419978504,
      0.03164675137143993,
      0.030052581128092695,
      0.0282869107887712,
      0.026374505414839208,
      0.024339147126000805,
      0.022194935961012286,
      0.019938037786440887,
      0.01754896798624319,
      0.015010447346388952,
      0.012329447652244854,
      0.009549957672201646,
      0.006758290051847379,
      0.0040968692827591646,
      0.0018071241550579428,
      0.00027414556376207234
    }
  };

  /** An integral, a bound on its error, and the integral of the integrand's size. */
  record Estimate(double value, double error, double size) {}

  private final DoubleUnaryOperator f;
  private final double centre;
  private final double radius;
  private final double[] below = new double[NODES.length];
  private final double[] above = new double[NODES.length];
  private int known;

  Rule(DoubleUnaryOperator f, double from, double to) {
    this.f = f;
    centre = from / 2 + to / 2;
    radius = to / 2 - from / 2;
  }

  /** The estimate by one rule, with QUADPACK's guess at its error from the rule before. */
  Estimate estimate(int rule) {
    double[] weights = WEIGHTS[rule];
    for (; known < weights.length; known++) {
      double offset = radius * NODES[known];
      below[known] = f.applyAsDouble(centre - offset);
      above[known] = NODES[known] == 0 ? below[known] : f.applyAsDouble(centre + offset);
    }
    double mean = mean(weights, y -> y);
    double size = mean(weights, Math::abs);
    double spread = mean(weights, y -> Math.abs(y - mean));
    double error = Math.abs(mean - mean(WEIGHTS[rule - 1], y -> y));
    if (spread != 0) {
      error = spread * Math.min(1, Math.pow(200 * error / spread, 1.5));
    }
    double width = 2 * Math.abs(radius);
    return new Estimate(2 * radius * mean, width * Math.max(error, ROUNDOFF * size), width * size);
  }

  private double mean(double[] weights, DoubleUnaryOperator g) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double value = g.applyAsDouble(below[i]);
      sum += weights[i] * (NODES[i] == 0 ? value : value + g.applyAsDouble(above[i]));
    }
    return sum / 2;
  }
}
