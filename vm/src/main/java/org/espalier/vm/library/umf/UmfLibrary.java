package org.espalier.vm.library.umf;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code umf}. */
public final class UmfLibrary extends BuiltIn {
  public UmfLibrary() {
    super("umf");
  }

  @Override
  protected LibraryFunction[] constants() {
    return UmfFunction.values();
  }
}
