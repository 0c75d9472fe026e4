package org.espalier.vm.jit.translate;

import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Value;
import org.objectweb.asm.Opcodes;

/** Where a result goes. Each path through the code ends by delivering its value to one. */
// No lambda implements this, as the first one in a process takes 20 ms to link.
interface Destination {
  void deliver(Value result);

  /** The result of the method. A call that goes here is a tail call. */
  record Return(Emitter out, Cells cells) implements Destination {
    @Override
    public void deliver(Value result) {
      out.push(cells.build(result));
      out.op(Opcodes.ARETURN);
    }
  }

  /** A result that is only tested, so that a predicate becomes jumps. */
  record Fork(Cells cells, Block ifTrue, Block ifNil) implements Destination {
    @Override
    public void deliver(Value result) {
      cells.test(result, ifTrue, ifNil);
    }
  }
}
