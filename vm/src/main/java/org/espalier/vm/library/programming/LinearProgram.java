package org.espalier.vm.library.programming;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Indices;
import org.espalier.vm.library.common.MatrixEntry;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** The program {@code (c,(m,y))}: make c x least, where m x = y and no x is negative. */
final class LinearProgram {
  static {
    // Otherwise ojAlgo writes a note about the hardware to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final String bad;
  private final int columns;

  LinearProgram(Tree argument, String bad) {
    this.bad = bad;
    Tree equations = BadArguments.pair(BadArguments.pair(argument, bad).tail(), bad);
    columns = Lists.length(argument.head());
    for (Tree cost : Lists.items(argument.head())) {
      model.addVariable().lower(0).weight(finite(cost));
    }
    List<Expression> rows = new ArrayList<>();
    for (Tree level : Lists.items(equations.tail())) {
      rows.add(model.addExpression().level(finite(level)));
    }
    for (MatrixEntry entry : MatrixEntry.listOf(equations.head(), rows.size(), columns, bad)) {
      rows.get(entry.row()).add(entry.column(), finite(entry.value()));
    }
  }

  private double finite(Tree real) {
    double value = Reals.valueOf(real);
    BadArguments.require(Double.isFinite(value), bad);
    return value;
  }

  void requireIntegers(Tree indices) {
    for (int column : Indices.allBelow(columns, indices, bad)) {
      model.getVariable(column).integer();
    }
  }

  void requireBinary(Tree indices) {
    for (int column : Indices.allBelow(columns, indices, bad)) {
      model.getVariable(column).binary();
    }
  }

  /** The pairs of an index and a value that is not zero; nil if no point is best. */
  Tree solution() {
    // One worker, so that a tie between optima is always broken the same way.
    model.options.integer(
        IntegerStrategy.DEFAULT
            .withParallelism(() -> 1)
            .withGapTolerance(NumberContext.of(12, 14)));
    // ojAlgo calls some point optimal in an integer program that has no bound.
    if (model.isAnyVariableInteger() && optimum(model.copy(true)) == null) {
      return Tree.NIL;
    }
    Optimisation.Result result = optimum(model);
    Tree pairs = Tree.NIL;
    for (int i = columns - 1; result != null && i >= 0; i--) {
      double value = result.doubleValue(i);
      value = model.getVariable(i).isInteger() ? Math.rint(value) : value;
      if (value > 0) {
        pairs = Tree.pair(Tree.pair(Naturals.of(i), Reals.of(value)), pairs);
      }
    }
    return pairs;
  }

  private static Optimisation.@Nullable Result optimum(ExpressionsBasedModel model) {
    try {
      Optimisation.Result result = model.minimise();
      return result.getState().isOptimal() ? result : null;
    } catch (ArithmeticException | NumberFormatException overflow) {
      return null; // A value was beyond the range of a double.
    }
  }
}
