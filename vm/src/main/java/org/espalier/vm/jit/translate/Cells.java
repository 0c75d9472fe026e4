package org.espalier.vm.jit.translate;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.espalier.vm.jit.Fusion;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Facts.Kind;
import org.espalier.vm.jit.bytecode.Names;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.bytecode.Value.Fused;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.espalier.vm.jit.bytecode.Value.Loose;
import org.espalier.vm.jit.bytecode.Value.Pair;
import org.espalier.vm.jit.bytecode.Value.Unboxed;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Tree;
import org.objectweb.asm.Opcodes;

/** Makes, takes apart and tests symbolic pairs. No load, test or allocation is emitted twice. */
final class Cells implements Opcodes {
  private final Emitter out;

  /** Whether the list that the method walks has had to be built. */
  boolean hasBuiltWalked;

  Cells(Emitter out) {
    this.out = out;
  }

  static Value pair(Value head, Value tail) {
    if (head instanceof Constant a
        && tail instanceof Constant b
        && !a.isRecursive
        && !b.isRecursive) {
      return a.tree.isNil() && b.tree.isNil()
          ? Constant.TRUE
          : new Constant(Tree.pair(a.tree, b.tree), false);
    }
    if (head instanceof Local a && tail instanceof Local b && a.isHead && !b.isHead) {
      Value source = a.source;
      if (source != null && source == b.source) {
        return source;
      }
    }
    return new Pair(head, tail);
  }

  Value head(Value value) {
    return side(value, true);
  }

  Value tail(Value value) {
    return side(value, false);
  }

  Value side(Value value, boolean isHead) {
    if (value instanceof Pair pair) {
      return isHead ? pair.head : pair.tail;
    }
    if (value instanceof Loose loose) {
      return looseSide(loose, isHead);
    }
    if (value instanceof Constant constant && !constant.tree.isNil()) {
      return new Constant(isHead ? constant.tree.head() : constant.tree.tail(), false);
    }
    if (value instanceof Fused list && list.isWalked) {
      return isHead
          ? headOfFused(list.fusion, list.first, list.second)
          : new Fused(list.fusion, nextFirst(list.fusion, list.first), tail(list.second), true);
    }
    if (isHead && current(value) instanceof Unboxed number) {
      out.push(number.tree);
      out.callStatic(Names.WORD, "headOf", Names.TREE_TO_TREE);
      return out.store();
    }
    Value cell = build(value);
    Kind kind = isHead ? Kind.HEAD : Kind.TAIL;
    Value known = out.facts.find(kind, cell);
    if (known != null) {
      return known;
    }
    Local part = load(cell, isHead, false);
    part.source = cell;
    part.isHead = isHead;
    out.facts = out.facts.with(kind, cell, part).with(Kind.NOT_NIL, cell, cell);
    return part;
  }

  Value headOfFused(Fusion fusion, Value first, Value second) {
    Value item = head(second);
    return fusion == Fusion.ZIP ? pair(head(first), pair(item, Constant.NIL)) : pair(first, item);
  }

  /** What {@code first} is for the rest of a fused list; {@code second} always loses its head. */
  private Value nextFirst(Fusion fusion, Value first) {
    return fusion == Fusion.ZIP ? tail(first) : first;
  }

  private Value looseSide(Loose loose, boolean isHead) {
    Value side = isHead ? loose.head : loose.tail;
    Kind kind = isHead ? Kind.HEAD : Kind.TAIL;
    if (out.facts.find(kind, loose) == null) {
      reloadIfMissing(side, loose, isHead ? "head" : "tail");
      out.facts = out.facts.with(kind, loose, side).with(Kind.NOT_NIL, loose, loose);
    }
    return side;
  }

  private void reloadIfMissing(Value side, Loose loose, String slowMethod) {
    Block present = new Block();
    out.push(side.witness());
    out.next().visitFieldInsn(GETSTATIC, Names.TREE, "MISSING", Names.A_TREE);
    out.jumpIf(IF_ACMPNE, present, out.facts);
    out.push(loose.whole);
    out.callStatic(Names.SIDES, slowMethod, Names.TREE_TO_TREE);
    if (side instanceof Unboxed number) {
      out.op(DUP);
      out.storeIn(number.tree.slot);
      out.callStatic(Names.WORD, "valueOf", Names.TREE_TO_LONG);
      out.next().visitVarInsn(LSTORE, number.slot);
    } else {
      out.storeIn(((Local) side.witness()).slot);
    }
    out.fallInto(present);
  }

  /** One side of a store, where nil counts as {@code (nil,nil)}. */
  Value sideOrNil(Value store, boolean isHead) {
    if (isPair(store) || isNil(store)) {
      return isPair(store) ? side(store, isHead) : Constant.NIL;
    }
    if (!(store instanceof Loose loose)) {
      return load(build(store), isHead, true);
    }
    // The side itself must stay missing if the store is nil, so that a plain load still raises.
    Value side = isHead ? loose.head : loose.tail;
    JoinLocals variables = new JoinLocals(out, this, out.facts);
    Value copy = variables.add(Layout.of(side, out.facts));
    variables.assign(List.of(copy), List.of(side));
    out.facts = variables.facts;
    reloadIfMissing(copy, loose, isHead ? "headOrNil" : "tailOrNil");
    return copy;
  }

  private Local load(Value cell, boolean isHead, boolean isGrowing) {
    Local part = out.load(cell, isHead, isGrowing);
    if (cell instanceof Local whole && whole.demand != null) {
      part.demand = whole.demand.side(isHead);
      part.demand.isLoaded = true;
    }
    return part;
  }

  /** The value as a local or a constant. */
  Value build(Value value) {
    Value known = current(value);
    if (known instanceof Pair pair) {
      allocate(build(pair.head), build(pair.tail));
    } else if (known instanceof Fused list) {
      hasBuiltWalked |= list.isWalked;
      pushBoth(list.first, list.second);
      if (list.fusion == Fusion.ZIP) {
        out.callStatic(Names.TRANSPOSITION, "zip", Names.TREES_TO_TREE);
      } else {
        out.callStatic(Names.LISTS, "distribute", Names.TREES_TO_TREE);
      }
    } else if (known instanceof Unboxed || known instanceof Loose) {
      out.facts = out.facts.with(Kind.SAME_AS, value, known.witness());
      return fill(known);
    } else {
      return known;
    }
    Local built = out.store();
    out.facts = out.facts.with(Kind.SAME_AS, value, built);
    return built;
  }

  /** The same, for what may be a side that is still missing, and so must leave no facts. */
  Value buildSide(Value value) {
    Value known = current(value);
    return known instanceof Unboxed || known instanceof Loose ? fill(known) : build(value);
  }

  /** Puts the tree of an unboxed or a loose value in its own local, where later paths find it. */
  private Value fill(Value value) {
    if (value instanceof Loose loose) {
      Value head = buildSide(loose.head);
      Value tail = buildSide(loose.tail);
      out.push(loose.whole);
      out.push(head);
      out.push(tail);
      out.callStatic(Names.TREE, "built", "(" + Names.A_TREE.repeat(3) + ")" + Names.A_TREE);
    } else {
      out.pushNumber(value);
      out.push(value.witness());
      out.callStatic(Names.SMALL_WORDS, "boxed", "(J" + Names.A_TREE + ")" + Names.A_TREE);
    }
    out.storeIn(((Local) value.witness()).slot);
    return value.witness();
  }

  /** The value as a constant, or with its number at hand. */
  Value unboxed(Value value) {
    if (value instanceof Unboxed) {
      return value;
    }
    Value tree = buildSide(value);
    Value known = tree instanceof Constant ? tree : out.facts.find(Kind.NUMBER, tree);
    if (known != null) {
      return known;
    }
    out.push(tree);
    out.callStatic(Names.WORD, "valueOf", Names.TREE_TO_LONG);
    out.push(tree);
    return out.storeUnboxed();
  }

  /** Builds the fused lists in a value, which a loop would otherwise build each time round. */
  void buildLists(Value value) {
    buildLists(value, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private void buildLists(Value value, Set<Value> seen) {
    if (current(value) instanceof Pair pair && seen.add(pair)) {
      buildLists(pair.head, seen);
      buildLists(pair.tail, seen);
    } else if (current(value) instanceof Fused) {
      build(value);
    }
  }

  /** The value itself, or what it has since been built as or found to be. */
  Value current(Value value) {
    Value known = out.facts.find(Kind.SAME_AS, value);
    return known != null ? known : value;
  }

  /** Pushes a new cell. */
  void allocate(Value builtHead, Value builtTail) {
    out.next().visitTypeInsn(NEW, Names.TREE);
    out.op(DUP);
    out.push(builtHead);
    out.push(builtTail);
    String descriptor = "(" + Names.A_TREE + Names.A_TREE + ")V";
    out.next().visitMethodInsn(INVOKESPECIAL, Names.TREE, "<init>", descriptor, false);
  }

  void pushBoth(Value first, Value second) {
    Value builtFirst = build(first);
    Value builtSecond = build(second);
    out.push(builtFirst);
    out.push(builtSecond);
  }

  boolean isNil(Value value) {
    return current(value).is(Tree.NIL);
  }

  boolean isPair(Value value) {
    if (value instanceof Fused list) {
      return isPair(list.second);
    }
    return value instanceof Constant constant
        ? !constant.tree.isNil()
        : value instanceof Pair || out.facts.find(Kind.NOT_NIL, value) != null;
  }

  /** Jumps to one block or the other. */
  void test(Value value, Block ifPair, Block ifNil) {
    if (value instanceof Fused list) {
      test(list.second, ifPair, ifNil);
    } else if (isNil(value) || isPair(value)) {
      out.jump(isNil(value) ? ifNil : ifPair);
    } else {
      out.push(value.witness());
      out.push(Constant.NIL);
      out.jumpIf(IF_ACMPEQ, ifNil, out.facts.with(Kind.SAME_AS, value, Constant.NIL));
      out.facts = out.facts.with(Kind.NOT_NIL, value, value);
      out.jump(ifPair);
    }
  }

  /** Goes on if the value is a pair, and otherwise jumps. */
  void leaveIfNil(Value value, Block target) {
    if (value instanceof Fused list) {
      leaveIfNil(list.second, target);
    } else if (!isPair(value)) {
      pushBoth(value.witness(), Constant.NIL);
      out.jumpIf(IF_ACMPEQ, target, out.facts);
      out.facts = out.facts.with(Kind.NOT_NIL, value, value);
    }
  }

  /** Goes on if the value is a pair, and otherwise raises the error. */
  void requirePair(Value value, MachineError error) {
    if (value instanceof Fused list) {
      requirePair(list.second, error);
    } else if (!isPair(value)) {
      Block passed = new Block();
      pushBoth(value.witness(), Constant.NIL);
      out.jumpIf(IF_ACMPNE, passed, out.facts.with(Kind.NOT_NIL, value, value));
      out.next()
          .visitFieldInsn(
              GETSTATIC, Names.MACHINE_ERROR, error.name(), "L" + Names.MACHINE_ERROR + ";");
      out.callVirtual(Names.MACHINE_ERROR, "raise", "()Lorg/espalier/vm/tree/Raised;");
      out.op(ATHROW);
      out.enter(passed);
    }
  }
}
