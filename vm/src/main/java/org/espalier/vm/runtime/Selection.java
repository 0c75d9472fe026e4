package org.espalier.vm.runtime;

import org.espalier.vm.tree.Tree;

/** A primitive that follows a pointer with forks. Compiled, it need not build their pairs. */
public abstract class Selection extends Primitive {
  public final Pointer pointer;

  protected Selection(Tree code, Pointer pointer) {
    super(code);
    this.pointer = pointer;
  }
}
