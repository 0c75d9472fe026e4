package org.espalier.vm.library.common;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.espalier.vm.library.Library;
import org.espalier.vm.library.LibraryFunction;

/**
 * A library whose functions are the constants of an enum, named in lower case. Listing them links
 * no lambda and loads no numerical code, so {@code have} is cheap.
 */
public abstract class BuiltIn implements Library {
  private final String name;

  protected BuiltIn(String name) {
    this.name = name;
  }

  protected abstract LibraryFunction[] constants();

  protected String nameOf(LibraryFunction constant) {
    return constant.toString().toLowerCase(Locale.ROOT);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Map<String, LibraryFunction> functions() {
    Map<String, LibraryFunction> functions = new LinkedHashMap<>();
    for (LibraryFunction function : constants()) {
      functions.put(nameOf(function), function);
    }
    return Collections.unmodifiableMap(functions);
  }
}
