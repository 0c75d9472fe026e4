package org.espalier.vm.jit.translate;

import java.util.ArrayDeque;
import java.util.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.jit.CallSite;
import org.espalier.vm.jit.Entry;
import org.espalier.vm.jit.Linker;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Names;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.espalier.vm.jit.bytecode.Value.Pair;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Emits calls. A call of a part of the code is a JVM call even in tail position, since code is
 * finite. Only {@code recur} can close a cycle, so its tail calls are jumps or are deferred.
 */
final class Calls implements Opcodes {
  static final int FEWEST_PARTS_FOR_SITE = 3;
  private static final int MOST_SEARCHED = 200;

  private final Emitter out;
  private final Cells cells;
  private final Arguments arguments;
  private final Linker linker;
  private final Entry self;
  private final Loop loop;

  /** The shape that all the calls of this method's own code have in common. */
  @Nullable Shape selfCalls;

  Calls(Emitter out, Cells cells, Linker linker, Entry self, Loop loop) {
    this.out = out;
    this.cells = cells;
    this.arguments = new Arguments(cells);
    this.linker = linker;
    this.self = self;
    this.loop = loop;
  }

  /** Whether x has this method's own code near its root, as the state of a loop does. */
  boolean carriesSelf(Value x) {
    // The constructor that copies would link a lambda; see Destination.
    ArrayDeque<Value> waiting = new ArrayDeque<>();
    waiting.add(x);
    for (int seen = 0; seen < MOST_SEARCHED && !waiting.isEmpty(); seen++) {
      Value next = waiting.remove();
      if (next instanceof Pair pair) {
        waiting.add(pair.head);
        waiting.add(pair.tail);
      } else if (next.is(self.code)) {
        return true;
      }
    }
    return false;
  }

  int partsOf(Value x) {
    return arguments.shapeOf(x).parts;
  }

  /** Applies code that is not inlined. */
  void apply(Tree code, Value x, Destination destination) {
    invoke(linker.entry(code, arguments.shapeOf(x)), x, destination);
  }

  /** Applies code that may call itself, through the shape that it has chosen if x has that. */
  void enterLoop(Tree code, Shape general, Value x, Destination destination) {
    Entry entry = linker.entry(code, general);
    Entry refined = entry.refined;
    if (refined == null || general.hasFusion()) {
      invoke(entry, x, destination);
      return;
    }
    Block misfit = new Block();
    arguments.check(x, refined.shape, misfit);
    invoke(refined, x, destination);
    if (out.enter(misfit)) {
      invoke(entry, x, destination);
    }
  }

  /** {@code refer(f) x}. */
  void refer(Tree f, Value x, Destination destination) {
    Shape shape = Shape.pair(Shape.known(f), arguments.fusingShapeOf(x));
    Entry fusing = shape.parts > 1 ? linker.entry(f, shape) : null;
    if (fusing != null && fusing.shape.sameAs(shape)) {
      invoke(fusing, new Pair(new Constant(f, true), x), destination);
    } else {
      referPlainly(f, x, destination);
    }
  }

  /** The same, with any fused list built first. */
  void referPlainly(Tree f, Value x, Destination destination) {
    enterLoop(f, Shape.recursive(f), new Pair(new Constant(f, true), x), destination);
  }

  /** {@code meta (f,x)}. */
  void meta(Value f, Value x, Destination destination) {
    Value applied = appliedBy(f);
    if (applied != null) {
      applyData(applied, x, destination);
    } else if (!(f instanceof Constant constant) || constant.tree.isNil()) {
      dynamic("recursionOf", f, x, destination);
    } else if (!callsSelf(
        constant.tree, new Pair(new Constant(constant.tree, true), x), destination)) {
      if (destination instanceof Destination.Return) {
        defer(linker.entry(constant.tree, Shape.recursive(constant.tree)), x);
      } else {
        referPlainly(constant.tree, x, destination);
      }
    }
  }

  /** Finds g in a newly made {@code compose(g,right)}: the way to apply a function that is data. */
  private static @Nullable Value appliedBy(Value f) {
    return f instanceof Pair code
            && code.tail.is(Tree.NIL)
            && code.head instanceof Pair operands
            && operands.tail instanceof Constant inner
            && inner.tree.sameAs(Code.RIGHT)
        ? operands.head
        : null;
  }

  private void applyData(Value f, Value x, Destination destination) {
    Shape shape = arguments.shapeOf(x);
    if (shape.parts < FEWEST_PARTS_FOR_SITE || destination instanceof Destination.Return) {
      dynamic("applicationOf", f, x, destination);
      return;
    }
    Value code = cells.build(f);
    List<Value> parts = arguments.parts(x, shape);
    out.pushObject(new CallSite(linker, shape), Names.CALL_SITE);
    out.push(code);
    out.pushSlot(Emitter.CONTEXT);
    String descriptor = "(" + Names.A_TREE + "L" + Names.CONTEXT + ";)L" + Names.ROUTINE + ";";
    out.callVirtual(Names.CALL_SITE, "routineFor", descriptor);
    finishCall(Names.ROUTINE, parts, destination);
  }

  /** Emits a jump or a direct call, if the code is this method's own and x has its shape. */
  boolean callsSelf(Tree code, Value x, Destination destination) {
    if (code != self.code || !arguments.fits(x, self.shape)) {
      return false;
    }
    if (!(destination instanceof Destination.Return) && linker.recalls(code)) {
      return false;
    }
    Shape offered = arguments.shapeOf(x);
    selfCalls = selfCalls == null ? offered : selfCalls.meet(offered);
    if (destination instanceof Destination.Return) {
      loop.repeat(arguments.unbuiltParts(x, self.shape));
    } else {
      List<Value> parts = arguments.parts(x, self.shape);
      out.pushSlot(Emitter.THIS);
      finishCall(Names.GENERATED, parts, destination);
    }
    return true;
  }

  void defer(Entry entry, Value x) {
    Value part = cells.build(x);
    out.pushSlot(Emitter.CONTEXT);
    out.pushObject(entry, Names.ENTRY);
    finishDeferring(part);
  }

  private void dynamic(String lookup, Value f, Value x, Destination destination) {
    Value code = cells.build(f);
    Value part = cells.build(x);
    boolean isTail = destination instanceof Destination.Return;
    if (isTail) {
      out.pushSlot(Emitter.CONTEXT);
    }
    out.pushSlot(Emitter.CONTEXT);
    out.push(code);
    out.callVirtual(Names.CONTEXT, lookup, "(" + Names.A_TREE + ")" + Names.AN_ENTRY);
    if (isTail) {
      finishDeferring(part);
    } else {
      callEntry(List.of(part), destination);
    }
  }

  private void finishDeferring(Value part) {
    out.push(part);
    out.callVirtual(
        Names.CONTEXT, "defer", "(" + Names.AN_ENTRY + Names.A_TREE + ")" + Names.A_TREE);
    out.op(ARETURN);
  }

  /**
   * Applies code that is seldom reached. The call goes through the entry itself, which never
   * changes, so that HotSpot need not compile the caller again if the code gets a routine.
   */
  void applyRarely(Tree code, Value x, Destination destination) {
    Entry entry = linker.entry(code, arguments.shapeOf(x));
    List<Value> parts = arguments.parts(x, entry.shape);
    out.pushObject(entry, Names.ENTRY);
    finishCall(Names.ROUTINE, parts, destination);
  }

  private void invoke(Entry entry, Value x, Destination destination) {
    List<Value> parts = arguments.parts(x, entry.shape);
    out.pushObject(entry, Names.ENTRY);
    callEntry(parts, destination);
  }

  /** Calls the entry that is on the stack. */
  private void callEntry(List<Value> parts, Destination destination) {
    out.next().visitFieldInsn(GETFIELD, Names.ENTRY, "routine", "L" + Names.ROUTINE + ";");
    finishCall(Names.ROUTINE, parts, destination);
  }

  /** Calls the routine that is on the stack. */
  void finishCall(String type, List<Value> parts, Destination destination) {
    pushContextAndDepth();
    for (Value part : parts) {
      out.push(part);
    }
    out.callVirtual(type, "apply", Names.apply(parts.size()));
    deliverResult(destination);
  }

  /** Takes what a call has left on the stack, which is null if a tail call waits. */
  private void deliverResult(Destination destination) {
    if (destination instanceof Destination.Return) {
      out.op(ARETURN);
      return;
    }
    out.op(DUP);
    Local result = out.store();
    Block finished = new Block();
    out.jumpIf(IFNONNULL, finished, out.facts);
    pushContextAndDepth();
    out.callVirtual(Names.CONTEXT, "finish", "(I)" + Names.A_TREE);
    out.storeIn(result.slot);
    out.fallInto(finished);
    destination.deliver(result);
  }

  /** Gives the whole application of this method's code to the interpreter. */
  void interpret(Value x) {
    interpret(self, x, new Destination.Return(out, cells));
  }

  void interpret(Entry entry, Value x, Destination destination) {
    Value argument = cells.build(x);
    out.pushObject(entry, Names.ENTRY);
    pushContextAndDepth();
    out.push(argument);
    out.callVirtual(Names.ENTRY, "interpret", Names.apply(1));
    deliverResult(destination);
  }

  private void pushContextAndDepth() {
    out.pushSlot(Emitter.CONTEXT);
    out.pushSlot(Emitter.DEPTH);
  }
}
