package org.espalier.vm.library.nonlinear;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code kinsol}. */
public final class KinsolLibrary extends BuiltIn {
  public KinsolLibrary() {
    super("kinsol");
  }

  @Override
  protected LibraryFunction[] constants() {
    return KinsolFunction.values();
  }
}
