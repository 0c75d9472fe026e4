package org.espalier.vm.library.harminv;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code harminv}. */
public final class HarminvLibrary extends BuiltIn {
  public HarminvLibrary() {
    super("harminv");
  }

  @Override
  protected LibraryFunction[] constants() {
    return HarminvFunction.values();
  }
}
