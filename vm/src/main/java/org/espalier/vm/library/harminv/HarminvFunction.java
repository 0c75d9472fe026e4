package org.espalier.vm.library.harminv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Complexes;
import org.espalier.vm.library.common.Indices;
import org.espalier.vm.library.common.Scalars;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Tree;

/** The one function of {@code harminv}, on {@code (signal,((fmin,fmax),nf))}. */
enum HarminvFunction implements LibraryFunction {
  HSOLVE;

  private static final String BAD = "bad harminv function call";
  private static final int USUAL_LIMIT = 300;

  /** The matrices of a larger basis would take days. */
  private static final int LIMIT = 10_000;

  @Override
  public Tree apply(Tree argument) {
    Tree settings = BadArguments.pair(BadArguments.pair(argument, BAD).tail(), BAD);
    Tree band = BadArguments.pair(settings.head(), BAD);
    double low = Reals.valueOf(band.head());
    double high = Reals.valueOf(band.tail());
    double[] signal = Scalars.COMPLEX.vector(BadArguments.pair(argument.head(), BAD));
    BadArguments.require(low < high && Double.isFinite(high - low), BAD);
    BadArguments.require(Arrays.stream(signal).allMatch(Double::isFinite), BAD);
    if (Naturals.valueOf(settings.tail()) < 0 && !Reals.isReal(settings.tail())) {
      throw MachineError.COUNTER_OVERFLOW.raise();
    }
    long count = Indices.natural(settings.tail(), BAD);
    if (count > LIMIT) {
      throw MachineError.MEMORY_OVERFLOW.raise();
    }
    double usual = Math.min(USUAL_LIMIT, (high - low) * Lists.length(argument.head()) * 1.1);
    int size = Math.max(2, count == 0 ? (int) usual : (int) count);
    List<Tree> tuples = new ArrayList<>();
    for (Inversion.Mode mode : Inversion.modes(signal, low, high, size)) {
      double quality = Math.PI * Math.abs(mode.frequency()) / mode.decay();
      Tree tuple = Reals.of(mode.error());
      for (double field : new double[] {quality, mode.decay(), mode.frequency()}) {
        tuple = Tree.pair(Reals.of(field), tuple);
      }
      Complex amplitude = mode.amplitude();
      tuples.add(Tree.pair(Complexes.of(amplitude.getReal(), amplitude.getImaginary()), tuple));
    }
    return Lists.of(tuples);
  }
}
