package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code conditional(p,(f,g)) x = g x} if {@code p x} is nil, and otherwise {@code f x}. */
public final class Conditional extends Node {
  private @Nullable Node p;
  private @Nullable Node f;
  private @Nullable Node g;

  // Advice for the compiler, so a count lost to a race or to overflow does no harm.
  public int timesTrue;
  public int timesNil;

  Conditional(Tree code) {
    super(code);
  }

  Node p() {
    Node known = p;
    return known != null ? known : (p = Decoder.operand(Combinator.CONDITIONAL, code, 0));
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.operand(Combinator.CONDITIONAL, code, 1));
  }

  Node g() {
    Node known = g;
    return known != null ? known : (g = Decoder.operand(Combinator.CONDITIONAL, code, 2));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    if (p().value(x, strand, depth + 1).isNil()) {
      timesNil++;
      return g().eval(x, strand, depth + 1);
    }
    timesTrue++;
    return f().eval(x, strand, depth + 1);
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.call(p(), x, truth -> stepper.jump(truth.isNil() ? g() : f(), x));
  }
}
