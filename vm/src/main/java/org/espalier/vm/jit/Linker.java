package org.espalier.vm.jit;

import org.espalier.vm.jet.Jet;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What the compiler asks of the interpreter: entries to call, and what it has seen code do. */
public interface Linker {
  /** An entry for the code. Its shape is the one asked for, or else {@link Shape#ANY}. */
  Entry entry(Tree code, Shape shape);

  /** Whether only the interpreter can apply the outermost form of this code. */
  boolean isOpaque(Tree code);

  /** Whether the code has run as a part of several others, or has been compiled by itself. */
  boolean standsAlone(Tree code);

  /** Whether the code's entries keep its results, so that even its own calls should go by them. */
  boolean recalls(Tree code);

  /** How often a conditional's predicate has had this outcome. */
  int timesTaken(Tree conditional, boolean outcome);

  @Nullable Jet jet(Tree note);
}
