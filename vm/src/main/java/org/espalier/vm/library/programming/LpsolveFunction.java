package org.espalier.vm.library.programming;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.tree.Tree;

/** The functions of {@code lpsolve}, for programs with integer variables, binary ones, or both. */
enum LpsolveFunction implements LibraryFunction {
  STDFORM,
  IFORM,
  BFORM,
  BIFORM;

  private static final String BAD = "bad lpsolve problem specification";

  @Override
  public Tree apply(Tree argument) {
    Tree columns = BadArguments.pair(argument, BAD).head();
    LinearProgram program = new LinearProgram(this == STDFORM ? argument : argument.tail(), BAD);
    switch (this) {
      case STDFORM -> {}
      case IFORM -> program.requireIntegers(columns);
      case BFORM -> program.requireBinary(columns);
      case BIFORM -> {
        program.requireBinary(BadArguments.pair(columns, BAD).head());
        program.requireIntegers(columns.tail());
      }
    }
    return program.solution();
  }
}
