package org.espalier.vm.jit.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.objectweb.asm.Opcodes;

/**
 * A run of loads that share one check. A load from nil, or from a packed tree, gives {@code
 * Tree.MISSING}, and so does any load from that; so only the ends of the paths are tested. If one
 * is missing, the run is done again the slow way, which unpacks or raises.
 */
final class Loads implements Opcodes {
  /** A growing load takes nil for {@code (nil,nil)}, as {@code assign} does. */
  record Load(Value cell, boolean isHead, boolean isGrowing, Local part) {
    String slowMethod() {
      return (isHead ? "head" : "tail") + (isGrowing ? "OrNil" : "");
    }
  }

  private final List<Load> all = new ArrayList<>();
  private final List<Load> ends = new ArrayList<>();

  /** A cell that has its tail has its head, so the tail's test serves for both. */
  void add(Load load, boolean isSafe) {
    all.add(load);
    if (isSafe) {
      return;
    }
    for (Load end : ends) {
      if (end.cell == load.cell && !end.isHead) {
        return;
      }
    }
    for (int i = ends.size() - 1; i >= 0; i--) {
      if (ends.get(i).part == load.cell || ends.get(i).cell == load.cell) {
        ends.remove(i);
      }
    }
    ends.add(load);
  }

  void check(Emitter out) {
    if (ends.isEmpty()) {
      return;
    }
    Block again = new Block();
    Block passed = new Block();
    for (int i = ends.size() - 1; i >= 0; i--) {
      out.push(ends.get(i).part);
      out.next().visitFieldInsn(GETSTATIC, Names.TREE, "MISSING", Names.A_TREE);
      out.jumpIf(i > 0 ? IF_ACMPEQ : IF_ACMPNE, i > 0 ? again : passed, out.facts);
    }
    out.enter(again);
    for (Load load : all) {
      out.push(load.cell);
      out.callStatic(Names.SIDES, load.slowMethod(), Names.TREE_TO_TREE);
      out.storeIn(load.part.slot);
    }
    out.fallInto(passed);
  }
}
