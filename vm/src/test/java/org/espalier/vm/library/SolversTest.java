package org.espalier.vm.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.espalier.vm.library.common.Complexes;
import org.espalier.vm.library.common.Scalars;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;

/** Gives the solvers random problems whose answers are known in another way. */
class SolversTest {
  private final Random random = new Random(1);

  private static Tree entry(int row, int column, double value) {
    return Tree.pair(Tree.pair(Naturals.of(row), Naturals.of(column)), Reals.of(value));
  }

  @Test
  void umfRecoversTheVectorBehindASparseProduct() {
    for (int order : new int[] {1, 2, 7, 60, 1000}) {
      double[] x = random.doubles(order).toArray();
      double[] b = new double[order];
      List<Tree> entries = new ArrayList<>();
      for (int i = 0; i < order; i++) {
        // Off the diagonal, so that rows must be exchanged; and one column is full.
        int[] columns = {(i + 1) % order, 0, random.nextInt(order), random.nextInt(order)};
        for (int k = 0; k < columns.length; k++) {
          double value = k == 0 ? 4 : 2 * random.nextDouble() - 1;
          entries.add(entry(i, columns[k], value));
          b[i] += value * x[columns[k]];
        }
      }
      Tree found =
          Notation.call("umf.di_a_trp", Tree.pair(Lists.of(entries), Scalars.REAL.list(b)));
      assertArrayEquals(x, Scalars.REAL.vector(found), 1e-13);
    }
  }

  @Test
  void lpsolvePacksAKnapsackAsWellAsTryingEverySubset() {
    int items = 10;
    for (int trial = 0; trial < 20; trial++) {
      int[] weights = random.ints(items, 1, 30).toArray();
      double[] costs = random.ints(items + 1, -50, 0).asDoubleStream().toArray();
      costs[items] = 0;
      List<Tree> binary = new ArrayList<>();
      List<Tree> row = new ArrayList<>(List.of(entry(0, items, 1)));
      for (int i = 0; i < items; i++) {
        binary.add(Naturals.of(i));
        row.add(entry(0, i, weights[i]));
      }
      double least = 0;
      for (int subset = 0; subset < 1 << items; subset++) {
        int weight = 0;
        double cost = 0;
        for (int i = 0; i < items; i++) {
          weight += (subset >> i & 1) * weights[i];
          cost += (subset >> i & 1) * costs[i];
        }
        least = weight <= 60 ? Math.min(least, cost) : least;
      }
      Tree program =
          Tree.pair(Scalars.REAL.list(costs), Tree.pair(Lists.of(row), Notation.read("<60>")));
      double found = 0;
      for (Tree pair :
          Lists.items(Notation.call("lpsolve.bform", Tree.pair(Lists.of(binary), program)))) {
        found += costs[(int) Naturals.valueOf(pair.head())] * Reals.valueOf(pair.tail());
      }
      assertEquals(least, found, 1e-9);
    }
  }

  @Test
  void harminvSeparatesModesThatAreCloserThanAFourierTransformResolves() {
    // Each is an amplitude's two parts, a frequency and a decay. The last is gone in a few steps.
    double[][] modes = {{2, 1, 0.1, 0.01}, {0.5, 0, 0.104, 0.002}, {-1, 3, 0.27, 0.5}};
    List<Tree> signal = new ArrayList<>();
    for (int t = 0; t < 100; t++) {
      Complex sum = Complex.ZERO;
      for (double[] mode : modes) {
        Complex wave = Complex.ofCartesian(-mode[3] * t, -2 * Math.PI * mode[2] * t).exp();
        sum = sum.add(Complex.ofCartesian(mode[0], mode[1]).multiply(wave));
      }
      signal.add(Complexes.of(sum.real(), sum.imag()));
    }
    Tree argument = Tree.pair(Lists.of(signal), Notation.read("((0.05,0.3),#0)"));
    List<Tree> found = Lists.items(Notation.call("harminv.hsolve", argument));
    assertEquals(modes.length, found.size());
    for (int k = 0; k < modes.length; k++) {
      Tree mode = found.get(k);
      double[] fields = {
        Complexes.real(mode.head()),
        Complexes.imaginary(mode.head()),
        Reals.valueOf(mode.tail().head()),
        Reals.valueOf(mode.tail().tail().head())
      };
      assertArrayEquals(modes[k], fields, 1e-8);
    }
  }
}
