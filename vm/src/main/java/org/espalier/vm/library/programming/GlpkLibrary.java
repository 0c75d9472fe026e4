package org.espalier.vm.library.programming;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code glpk}. */
public final class GlpkLibrary extends BuiltIn {
  public GlpkLibrary() {
    super("glpk");
  }

  @Override
  protected LibraryFunction[] constants() {
    return GlpkFunction.values();
  }
}
