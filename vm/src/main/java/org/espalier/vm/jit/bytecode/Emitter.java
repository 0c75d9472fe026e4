package org.espalier.vm.jit.bytecode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.jit.Routine;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.espalier.vm.jit.plan.Demand;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes one method, and keeps the {@link Facts} of the point that it has reached. The operand
 * stack is empty at every label and the facts say which locals are trees and which are {@code
 * long}s, so a stack map frame needs no analysis.
 */
public final class Emitter implements Opcodes {
  public static final int THIS = 0;
  public static final int CONTEXT = 1;
  public static final int DEPTH = 2;
  public static final int FIRST_PART = 3;

  private static final int LONGEST_FRAME_CHANGE = 3;

  // A unit of depth is good for a frame of this many locals, or of spills from so many
  // instructions.
  private static final int LOCALS_A_UNIT = 100;
  private static final int INSTRUCTIONS_A_UNIT = 800;

  public Facts facts;
  public boolean callsJets;

  private final ClassBuilder owner;
  private final MethodVisitor method;
  private final int parts;
  private int instructions;
  private int mostLocals;
  private int mostStack = Routine.MOST_PARTS + 4;
  private List<Object> typesAtFrame;
  private int instructionsAtFrame = -1;

  /** A jump that is not written yet, since its target may come next. */
  private @Nullable Block pendingJump;

  /** The loads since the last instruction of any other kind. */
  private @Nullable Loads unchecked;

  public Emitter(ClassBuilder owner, int parts) {
    this.owner = owner;
    method = owner.method(parts);
    facts = new Facts(FIRST_PART + parts);
    mostLocals = facts.locals;
    typesAtFrame = types();
    this.parts = parts;
    method.visitVarInsn(ILOAD, DEPTH);
    pushLateConstant("weight");
    method.visitInsn(IADD);
    method.visitVarInsn(ISTORE, DEPTH);
  }

  /** What is known only at the end of the method is read from a field, which HotSpot folds. */
  private void pushLateConstant(String name) {
    method.visitFieldInsn(GETSTATIC, Names.GENERATED, name + parts, "I");
  }

  /** Jumps if the method turns out to call jets, and the run does not take their word. */
  public void leaveUnlessJetsAreTrusted(Block target) {
    pushSlot(CONTEXT);
    next().visitFieldInsn(GETFIELD, Names.CONTEXT, "trustsJets", "Z");
    pushLateConstant("callsJets");
    jumpIf(IF_ICMPLT, target, facts);
  }

  public int size() {
    return instructions;
  }

  public void end() {
    writePendingJump();
    method.visitMaxs(mostStack, mostLocals);
    owner.define(
        "weight" + parts, 2 + mostLocals / LOCALS_A_UNIT + instructions / INSTRUCTIONS_A_UNIT);
    owner.define("callsJets" + parts, callsJets ? 1 : 0);
  }

  /** The visitor, for writing one instruction. */
  public MethodVisitor next() {
    writePendingJump();
    checkLoads();
    instructions++;
    return method;
  }

  /** Loads one side of a cell into a new local. The check that it was there is put off. */
  public Local load(Value builtCell, boolean isHead, boolean isGrowing) {
    writePendingJump();
    Loads waiting = unchecked;
    unchecked = null;
    Local early =
        builtCell instanceof Local cell ? (isHead ? cell.earlyHead : cell.earlyTail) : null;
    Local part;
    if (early == null) {
      part = loadUnchecked(builtCell, isHead);
    } else {
      push(early);
      part = store();
      part.earlyHead = early.earlyHead;
      part.earlyTail = early.earlyTail;
    }
    unchecked = waiting != null ? waiting : new Loads();
    boolean isSafe = isHead && facts.find(Facts.Kind.TAIL, builtCell) != null;
    unchecked.add(new Loads.Load(builtCell, isHead, isGrowing, part), isSafe);
    return part;
  }

  public Local loadUnchecked(Value builtCell, boolean isHead) {
    push(builtCell);
    next().visitFieldInsn(GETFIELD, Names.TREE, isHead ? "head" : "tail", Names.A_TREE);
    return store();
  }

  /**
   * Makes the loads from a value once, before a loop. HotSpot cannot move them, since each turn
   * reads the ceiling. They are still checked where the code uses them. Gives the room that is
   * left.
   */
  public int loadEarly(Local value, Demand demand, int room) {
    int left = room;
    Demand head = demand.loaded(true);
    Demand tail = demand.loaded(false);
    if (head != null && left > 0) {
      value.earlyHead = loadUnchecked(value, true);
      left = loadEarly(value.earlyHead, head, left - 1);
    }
    if (tail != null && left > 0) {
      value.earlyTail = loadUnchecked(value, false);
      left = loadEarly(value.earlyTail, tail, left - 1);
    }
    return left;
  }

  private void checkLoads() {
    Loads waiting = unchecked;
    if (waiting != null) {
      unchecked = null;
      waiting.check(this);
    }
  }

  public void op(int opcode) {
    next().visitInsn(opcode);
  }

  public void callStatic(String type, String name, String descriptor) {
    next().visitMethodInsn(INVOKESTATIC, type, name, descriptor, false);
  }

  public void callVirtual(String type, String name, String descriptor) {
    next().visitMethodInsn(INVOKEVIRTUAL, type, name, descriptor, false);
  }

  public void pushSlot(int slot) {
    next().visitVarInsn(slot == DEPTH ? ILOAD : ALOAD, slot);
  }

  public void pushObject(Object constant, String type) {
    owner.push(next(), constant, type);
  }

  /** Pushes a local or a constant. */
  public void push(Value built) {
    if (!(built instanceof Constant constant)) {
      pushSlot(((Local) built).slot);
    } else if (constant == Constant.NOT_BUILT) {
      op(ACONST_NULL);
    } else if (constant.tree.isNil()) {
      next().visitFieldInsn(GETSTATIC, Names.TREE, "NIL", Names.A_TREE);
    } else {
      pushObject(constant.tree, Names.TREE);
    }
  }

  /** Pushes the {@code long} of a constant or of an unboxed value. */
  public void pushNumber(Value number) {
    if (number instanceof Constant constant) {
      next().visitLdcInsn(Word.valueOf(constant.tree));
    } else {
      next().visitVarInsn(LLOAD, ((Value.Unboxed) number).slot);
    }
  }

  /** Pops a {@code long}, and a tree or null above it, into new locals. */
  public Value.Unboxed storeUnboxed() {
    Value.Unboxed number = new Value.Unboxed(facts.locals);
    facts = facts.withUnboxed(number);
    storeIn(number);
    return number;
  }

  public void storeIn(Value.Unboxed number) {
    storeIn(number.tree.slot);
    next().visitVarInsn(LSTORE, number.slot);
  }

  /** Pops a tree into a new local. */
  public Local store() {
    Local local = new Local(facts.locals);
    facts = facts.withLocals(1);
    storeIn(local.slot);
    return local;
  }

  public void storeIn(int slot) {
    mostLocals = Math.max(mostLocals, slot + 1);
    next().visitVarInsn(ASTORE, slot);
  }

  /** Copies values to locals all at once, so that a local may be a source too. */
  public void move(List<Value> sources, List<Value> targets) {
    checkLoads();
    mostStack = Math.max(mostStack, Value.Unboxed.SLOTS * sources.size());
    for (int i = 0; i < sources.size(); i++) {
      Value source = sources.get(i);
      if (targets.get(i) instanceof Value.Unboxed) {
        pushNumber(source);
      }
      push(source instanceof Value.Unboxed number ? number.tree : source);
    }
    for (int i = targets.size() - 1; i >= 0; i--) {
      if (targets.get(i) instanceof Value.Unboxed number) {
        storeIn(number);
      } else {
        storeIn(((Local) targets.get(i)).slot);
      }
    }
  }

  public void jump(Block target) {
    writePendingJump();
    target.reach(facts);
    pendingJump = target;
  }

  /** A conditional jump, on which these facts hold. */
  public void jumpIf(int opcode, Block target, Facts known) {
    target.reach(known);
    target.isTarget = true;
    next().visitJumpInsn(opcode, target.label);
  }

  /** Goes on at a block, after a jump, a return or a throw. False if nothing leads there. */
  public boolean enter(Block block) {
    Facts known = block.facts;
    if (known == null) {
      return false;
    }
    if (pendingJump == block) {
      pendingJump = null;
    }
    writePendingJump();
    if (block.isTarget) {
      checkLoads();
    }
    facts = known;
    if (block.isTarget) {
      place(block.label);
    }
    return true;
  }

  /** Goes on at a block that the code so far runs into. Later code may jump back to it. */
  public void fallInto(Block block) {
    jump(block);
    block.isTarget = true;
    enter(block);
  }

  private void writePendingJump() {
    Block target = pendingJump;
    if (target != null) {
      pendingJump = null;
      target.isTarget = true;
      next().visitJumpInsn(GOTO, target.label);
    }
  }

  private void place(Label label) {
    if (instructions == instructionsAtFrame) {
      op(NOP); // Two frames cannot share an offset.
    }
    method.visitLabel(label);
    List<Object> types = types();
    int change = types.size() - typesAtFrame.size();
    int common = Math.min(types.size(), typesAtFrame.size());
    if (Math.abs(change) <= LONGEST_FRAME_CHANGE
        && types.subList(0, common).equals(typesAtFrame.subList(0, common))) {
      int kind = change == 0 ? F_SAME : change > 0 ? F_APPEND : F_CHOP;
      method.visitFrame(
          kind, Math.abs(change), types.subList(common, types.size()).toArray(), 0, null);
    } else {
      method.visitFrame(F_FULL, types.size(), types.toArray(), 0, null);
    }
    typesAtFrame = types;
    instructionsAtFrame = instructions;
  }

  private List<Object> types() {
    List<Object> types = new ArrayList<>(facts.locals);
    types.add(Names.GENERATED);
    types.add(Names.CONTEXT);
    types.add(INTEGER);
    BitSet longs = facts.longs();
    for (int slot = FIRST_PART; slot < facts.locals; slot += longs.get(slot) ? 2 : 1) {
      types.add(longs.get(slot) ? LONG : Names.TREE);
    }
    return types;
  }
}
