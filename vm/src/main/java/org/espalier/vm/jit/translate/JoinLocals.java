package org.espalier.vm.jit.translate;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Facts;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.espalier.vm.jit.bytecode.Value.Loose;
import org.espalier.vm.jit.bytecode.Value.Pair;
import org.espalier.vm.jit.bytecode.Value.Unboxed;

/** The locals that carry values to a place where paths meet, such as the top of a loop. */
final class JoinLocals {
  private final Emitter out;
  private final Cells cells;

  /** What holds at that place, with the locals that the variables have taken. */
  Facts facts;

  JoinLocals(Emitter out, Cells cells, Facts facts) {
    this.out = out;
    this.cells = cells;
    this.facts = facts;
  }

  /** A new variable, which each path must {@link #assign} before the facts are used. */
  Value add(Layout layout) {
    if (layout == Layout.NUMBER) {
      Unboxed number = new Unboxed(facts.locals);
      facts = facts.withUnboxed(number);
      return number;
    }
    Local local = new Local(facts.locals);
    facts = facts.withLocals(1);
    return layout.head == null || layout.tail == null
        ? local
        : new Loose(local, add(layout.head), add(layout.tail));
  }

  /** Gives each variable its value, all at once. */
  void assign(List<Value> variables, List<Value> values) {
    List<Value> sources = new ArrayList<>();
    List<Value> targets = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      collect(variables.get(i), values.get(i), sources, targets);
    }
    out.move(sources, targets);
  }

  private void collect(Value variable, Value value, List<Value> sources, List<Value> targets) {
    if (variable == value) {
      return;
    }
    if (variable instanceof Loose loose) {
      Loose given = loosened(value);
      sources.add(given.whole);
      targets.add(loose.whole);
      collect(loose.head, given.head, sources, targets);
      collect(loose.tail, given.tail, sources, targets);
    } else {
      sources.add(variable instanceof Unboxed ? cells.unboxed(value) : cells.buildSide(value));
      targets.add(variable);
    }
  }

  private Loose loosened(Value value) {
    if (value instanceof Loose loose) {
      return loose;
    }
    if (value instanceof Pair pair && cells.current(pair) == pair) {
      return new Loose(Constant.NOT_BUILT, pair.head, pair.tail);
    }
    Value cell = cells.buildSide(value);
    return new Loose(cell, out.loadUnchecked(cell, true), out.loadUnchecked(cell, false));
  }
}
