package org.espalier.vm.library.calculus;

import java.util.Arrays;

/**
 * Levin's u-transform, by the recurrence of Fessler, Ford and Smith. Each further term gives a new
 * estimate of the sum. They improve until rounding takes over, so the steadiest is the answer.
 */
final class Levin {
  private static final double EPSILON = Math.ulp(1.0);

  /** The transform has lost every digit long before this many terms. */
  private static final int MOST_TERMS = 1000;

  record Sum(double value, double error) {}

  private final double[] terms;
  private final double[] partialSums;
  private final double[] numerators;
  private final double[] denominators;

  private Levin(double[] terms) {
    this.terms = terms;
    partialSums = new double[terms.length];
    numerators = new double[terms.length];
    denominators = new double[terms.length];
  }

  /** The error is from the change between estimates and, if asked, the rounding of the terms. */
  static Sum sum(double[] series, boolean countsRounding) {
    // The transform divides by each term.
    double[] terms = Arrays.stream(series).filter(term -> term != 0).limit(MOST_TERMS).toArray();
    if (terms.length < 2) {
      boolean isExact = countsRounding || terms.length == 0;
      return new Sum(Arrays.stream(terms).sum(), isExact ? 0 : Double.POSITIVE_INFINITY);
    }
    return new Levin(terms).steadiest(countsRounding);
  }

  private Sum steadiest(boolean countsRounding) {
    Sum best = null;
    double leastDrift = Double.POSITIVE_INFINITY;
    Sum last = new Sum(0, 0);
    double lastChange = 0;
    double lastDrift = 0;
    boolean wasSettling = false;
    for (int n = 0; n < terms.length; n++) {
      double value = estimate(n);
      double change = Math.abs(value - last.value);
      double drift = (change + lastChange) / 2;
      double noise = countsRounding ? noise(n, value) : 0;
      boolean isSettling = drift < lastDrift || drift < Math.abs(value) / 100;
      last = new Sum(value, noise > drift ? noise : drift);
      if (best != null || (isSettling && wasSettling)) {
        if (drift < leastDrift) {
          best = last;
          leastDrift = drift;
        }
        if (noise > drift / 3 || drift < 10 * EPSILON * Math.abs(value)) {
          break;
        }
      }
      lastChange = change;
      lastDrift = drift;
      wasSettling = isSettling;
    }
    return best != null ? best : last;
  }

  /** Takes in the nth term, and gives the estimate from the terms so far. */
  private double estimate(int n) {
    partialSums[n] = terms[n] + (n == 0 ? 0 : partialSums[n - 1]);
    denominators[n] = 1 / (terms[n] * (n + 1.0) * (n + 1.0));
    numerators[n] = partialSums[n] * denominators[n];
    double power = 1;
    for (int j = n - 1; j >= 0; j--) {
      double weight = power * (j + 1) / (n + 1);
      power *= n / (n + 1.0);
      denominators[j] = denominators[j + 1] - weight * denominators[j];
      numerators[j] = numerators[j + 1] - weight * numerators[j];
    }
    return numerators[0] / denominators[0];
  }

  /** How far the estimate moves if each term is off by a rounding error of its own. */
  private double noise(int n, double estimate) {
    double binomial = 1;
    double laterWeights = 0;
    double noise = 0;
    for (int j = n; j >= 0; j--) {
      // The estimate is the mean of the partial sums under these weights.
      double weight = binomial * Math.pow((j + 1.0) / (n + 1), n - 2) / terms[j];
      laterWeights += weight;
      noise = Math.hypot(noise, terms[j] * laterWeights - weight * (partialSums[j] - estimate));
      binomial *= -j / (n - j + 1.0);
    }
    return EPSILON * noise / Math.abs(laterWeights);
  }
}
