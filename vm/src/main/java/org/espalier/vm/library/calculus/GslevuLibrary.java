package org.espalier.vm.library.calculus;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code gslevu}. */
public final class GslevuLibrary extends BuiltIn {
  public GslevuLibrary() {
    super("gslevu");
  }

  @Override
  protected LibraryFunction[] constants() {
    return GslevuFunction.values();
  }
}
