package org.espalier.vm.library.calculus;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code gsldif}. */
public final class GsldifLibrary extends BuiltIn {
  public GsldifLibrary() {
    super("gsldif");
  }

  @Override
  protected LibraryFunction[] constants() {
    return GsldifFunction.values();
  }
}
