package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code iterate(p,f) x = x} if {@code p x} is nil, and otherwise {@code iterate(p,f) (f x)}. */
final class Iterate extends Node {
  private @Nullable Node p;
  private @Nullable Node f;

  Iterate(Tree code) {
    super(code);
  }

  Node p() {
    Node known = p;
    return known != null ? known : (p = Decoder.operand(Combinator.ITERATE, code, 0));
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.operand(Combinator.ITERATE, code, 1));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    if (p().value(x, strand, depth + 1).isNil()) {
      return x;
    }
    // Going round through the entry lets a long loop move into compiled code.
    return strand.defer(plain(), f().value(x, strand, depth + 1));
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.call(
        p(),
        x,
        truth -> {
          if (truth.isNil()) {
            stepper.give(x);
          } else {
            stepper.call(f(), x, next -> stepper.jump(this, next));
          }
        });
  }
}
