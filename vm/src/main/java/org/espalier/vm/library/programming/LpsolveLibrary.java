package org.espalier.vm.library.programming;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code lpsolve}. */
public final class LpsolveLibrary extends BuiltIn {
  public LpsolveLibrary() {
    super("lpsolve");
  }

  @Override
  protected LibraryFunction[] constants() {
    return LpsolveFunction.values();
  }
}
