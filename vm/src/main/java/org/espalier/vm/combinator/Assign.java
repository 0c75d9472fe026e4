package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Pointer;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code assign(p,f) x} is x with {@code f x} put where p points. */
final class Assign extends Node {
  private @Nullable Node f;
  final Pointer pointer;

  Assign(Tree code) {
    super(code);
    pointer = new Pointer(Combinator.ASSIGN.operand(code, 0));
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.operand(Combinator.ASSIGN, code, 1));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    return pointer.replace(x, f().value(x, strand, depth + 1));
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.call(f(), x, value -> stepper.give(pointer.replace(x, value)));
  }
}
