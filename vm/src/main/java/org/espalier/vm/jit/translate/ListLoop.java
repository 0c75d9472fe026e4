package org.espalier.vm.jit.translate;

import org.espalier.vm.jit.Fusion;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Names;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.bytecode.Value.Fused;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * A loop that walks one list and builds another from front to back. Over a fused list it walks what
 * that is made of, and each item is a symbolic pair.
 */
final class ListLoop implements Opcodes {
  private final Emitter out;
  private final Cells cells;
  private final @Nullable Fusion fusion;
  private final Value first;
  private final Local beforeFirst;
  private final Local last;
  private final Local rest;
  private final Block top = new Block();
  private final Block done = new Block();

  /** Emits the start of the loop; the body follows. */
  ListLoop(Emitter out, Cells cells, Value list) {
    this.out = out;
    this.cells = cells;
    if (cells.current(list) instanceof Fused fused) {
      fusion = fused.fusion;
      first = fusion == Fusion.ZIP ? variable(fused.first) : fused.first;
      rest = variable(fused.second);
    } else {
      fusion = null;
      first = Constant.NIL;
      rest = variable(list);
    }
    cells.allocate(Constant.NIL, Constant.NIL);
    out.op(DUP);
    beforeFirst = out.store();
    last = out.store();
    out.fallInto(top);
    cells.leaveIfNil(rest, done);
  }

  private Local variable(Value start) {
    out.push(cells.build(start));
    return out.store();
  }

  Value item() {
    cells.tail(rest); // Loaded beside the head, it shares one check.
    return fusion == null ? cells.head(rest) : cells.headOfFused(fusion, first, rest);
  }

  void append(Value item) {
    Value built = cells.build(item);
    out.push(last);
    cells.allocate(built, Constant.NIL);
    out.op(DUP);
    out.storeIn(last.slot);
    out.next().visitFieldInsn(PUTFIELD, Names.TREE, "tail", Names.A_TREE);
  }

  /** Emits the end of the loop, and gives the new list. */
  Value end() {
    if (fusion == Fusion.ZIP) {
      out.push(cells.tail(first));
      out.storeIn(((Local) first).slot);
    }
    out.push(cells.tail(rest));
    out.storeIn(rest.slot);
    out.jump(top);
    out.enter(done);
    out.push(beforeFirst);
    out.next().visitFieldInsn(GETFIELD, Names.TREE, "tail", Names.A_TREE);
    return out.store();
  }
}
