package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.library.Libraries;
import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.runtime.Primitive;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code library(library,function) x} applies a function that is written in Java. */
final class LibraryCall extends Primitive {
  private @Nullable LibraryFunction function;

  LibraryCall(Tree code) {
    super(code);
  }

  @Override
  public Tree eval(Tree x, Strand strand, int depth) {
    strand.run.effects++;
    try {
      return apply(x);
    } catch (Raised failure) {
      strand.run.libraryFailures++;
      throw failure;
    }
  }

  @Override
  protected Tree apply(Tree x) {
    LibraryFunction known = function;
    if (known == null) {
      known =
          Libraries.resolve(
              Combinator.LIBRARY.operand(code, 0), Combinator.LIBRARY.operand(code, 1));
      function = known;
    }
    return known.apply(x);
  }
}
