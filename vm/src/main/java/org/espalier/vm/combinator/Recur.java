package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Pointer;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.runtime.TailCall;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code recur(p) x = f (f,y)}, where {@code field(p) x = (f,y)}. */
final class Recur extends TailCall {
  final Pointer pointer;

  Recur(Tree code) {
    super(code);
    pointer = new Pointer(Combinator.RECUR.operand(code, 0));
  }

  private Tree call(Tree x) {
    try {
      Tree call = pointer.select(x);
      if (!call.isNil()) {
        return call;
      }
    } catch (Raised badPointer) {
      throw MachineError.RECURSION.raise();
    }
    throw MachineError.RECURSION.raise();
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    Tree call = call(x);
    return strand.defer(strand.recursionOf(call.head()), call.tail());
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    Tree call = call(x);
    stepper.jump(Decoder.callee(call.head()), call);
  }
}
