package org.espalier.vm.library;

import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** A library function whose argument holds virtual code for it to apply, such as an integrand. */
public interface HigherOrderFunction extends LibraryFunction {
  /** Applies code within the run that called the library, on its thread and under its limits. */
  @FunctionalInterface
  interface Caller {
    Tree apply(Tree code, Tree argument);
  }

  /** The function must let whatever the caller throws pass through it. */
  Tree apply(Tree argument, Caller caller);

  /** Outside a run, there is nothing that could apply the code. */
  @Override
  default Tree apply(Tree argument) {
    throw Raised.of("this library function must be called by virtual code");
  }
}
