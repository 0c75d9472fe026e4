package org.espalier.vm.library.calculus;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code gslint}. */
public final class GslintLibrary extends BuiltIn {
  public GslintLibrary() {
    super("gslint");
  }

  @Override
  protected LibraryFunction[] constants() {
    return GslintFunction.values();
  }
}
