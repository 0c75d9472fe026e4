package org.espalier.vm.library.calculus;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;

/** The functions of {@code gslevu}: the sum of a series, and its error, from its first terms. */
enum GslevuFunction implements LibraryFunction {
  ACCEL,
  UTRUNC;

  @Override
  public Tree apply(Tree list) {
    BadArguments.pair(list, "empty gslevu sequence");
    double[] terms = Lists.items(list).stream().mapToDouble(Reals::valueOf).toArray();
    Levin.Sum sum = Levin.sum(terms, this == ACCEL);
    return Tree.pair(Reals.of(sum.value()), Reals.of(sum.error()));
  }
}
