package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.hook.InteractHook;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code interact(f) x} is the transcript of a dialogue between f and the processes it starts. */
final class Interact extends Node {
  private @Nullable Node f;

  Interact(Tree code) {
    super(code);
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.operand(Combinator.INTERACT, code, 0));
  }

  @Override
  public Tree eval(Tree x, Strand strand, int depth) {
    return converse(strand);
  }

  private Tree converse(Strand strand) {
    InteractHook interaction = strand.run.interaction;
    if (interaction == null || strand.enclosures > 0) {
      throw Raised.of("interaction is not allowed");
    }
    strand.beforeEffect();
    return interaction.converse(input -> strand.valueOnHeap(f(), input));
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.give(converse(stepper.strand));
  }
}
