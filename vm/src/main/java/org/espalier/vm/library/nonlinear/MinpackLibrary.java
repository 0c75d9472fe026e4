package org.espalier.vm.library.nonlinear;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code minpack}. */
public final class MinpackLibrary extends BuiltIn {
  public MinpackLibrary() {
    super("minpack");
  }

  @Override
  protected LibraryFunction[] constants() {
    return MinpackFunction.values();
  }
}
