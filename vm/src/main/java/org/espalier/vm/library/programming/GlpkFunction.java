package org.espalier.vm.library.programming;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.tree.Tree;

/** The functions of {@code glpk}. Both solve by the simplex method. */
enum GlpkFunction implements LibraryFunction {
  SIMPLEX,
  INTERIOR;

  @Override
  public Tree apply(Tree argument) {
    return new LinearProgram(argument, "bad glpk specification").solution();
  }
}
