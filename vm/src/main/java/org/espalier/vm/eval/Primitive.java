package org.espalier.vm.eval;

import org.espalier.vm.tree.Tree;

/** A node that applies no other code, and so takes no stack. */
abstract class Primitive extends Node {
  Primitive(Tree code) {
    super(code);
  }

  abstract Tree apply(Tree x);

  /** The commonest primitives override this, to save a second dispatch. */
  @Override
  Tree eval(Tree x, Strand strand, int depth) {
    return apply(x);
  }

  @Override
  final void step(Tree x, Stepper stepper) {
    stepper.give(eval(x, stepper.strand, Strand.OFF_THE_STACK));
  }
}
