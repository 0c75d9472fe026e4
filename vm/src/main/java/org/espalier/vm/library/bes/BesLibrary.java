package org.espalier.vm.library.bes;

import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.library.common.BuiltIn;

/** Provides {@code bes}. */
public final class BesLibrary extends BuiltIn {
  public BesLibrary() {
    super("bes");
  }

  @Override
  protected LibraryFunction[] constants() {
    return BesFunction.values();
  }

  @Override
  protected String nameOf(LibraryFunction constant) {
    return constant.toString();
  }
}
