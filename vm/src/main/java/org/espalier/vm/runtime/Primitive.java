package org.espalier.vm.runtime;

import org.espalier.vm.tree.Tree;

/** A node that applies no other code, and so takes no stack. */
public abstract class Primitive extends Node {
  protected Primitive(Tree code) {
    super(code);
  }

  protected abstract Tree apply(Tree x);

  /** The commonest primitives override this, to save a second dispatch. */
  @Override
  public Tree eval(Tree x, Strand strand, int depth) {
    return apply(x);
  }

  @Override
  protected final void step(Tree x, Stepper stepper) {
    stepper.give(eval(x, stepper.strand, Strand.OFF_THE_STACK));
  }
}
