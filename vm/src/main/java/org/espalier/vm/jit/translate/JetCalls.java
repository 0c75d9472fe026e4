package org.espalier.vm.jit.translate;

import java.util.List;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.MeasureJet;
import org.espalier.vm.jet.TestJet;
import org.espalier.vm.jet.WordJet;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Facts;
import org.espalier.vm.jit.bytecode.Names;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Constant;
import org.espalier.vm.jit.bytecode.Value.Local;
import org.espalier.vm.jit.bytecode.Value.Unboxed;
import org.espalier.vm.tree.Tree;
import org.objectweb.asm.Opcodes;

/**
 * Emits jets, with their integers in {@code long}s. Each test of an operand is in the method
 * itself, so that HotSpot profiles it there and leaves out the cases that never come.
 */
final class JetCalls implements Opcodes {
  private final Emitter out;
  private final Cells cells;
  private final Calls calls;
  private final Arguments arguments;

  JetCalls(Emitter out, Cells cells, Calls calls) {
    this.out = out;
    this.cells = cells;
    this.calls = calls;
    arguments = new Arguments(cells);
  }

  /** Tries a jet on the parts of x, and leaves the note to the interpreter if it declines. */
  void apply(Jet jet, Tree note, Value x, Destination destination) {
    out.callsJets = true;
    if (jet instanceof TestJet) {
      Value tree = cells.build(x);
      out.pushObject(jet, Names.TEST_JET);
      out.push(tree);
      out.callVirtual(Names.TEST_JET, "holds", "(" + Names.A_TREE + ")Z");
      Primitives.deliverTruth(out, destination);
      return;
    }
    if (jet instanceof MeasureJet) {
      Value tree = cells.build(x);
      out.pushObject(jet, Names.MEASURE_JET);
      out.push(tree);
      out.callVirtual(Names.MEASURE_JET, "measure", Names.TREE_TO_LONG);
      deliverNumber(false, note, x, destination);
      return;
    }
    Shape shape = Shape.ANY;
    for (int i = 1; i < jet.arity(); i++) {
      shape = Shape.pair(Shape.ANY, shape);
    }
    if (jet instanceof WordJet arithmetic && arguments.fits(x, shape)) {
      onWords(arithmetic, note, x, destination);
      return;
    }
    Block declined = new Block();
    arguments.check(x, shape, declined);
    if (jet instanceof KeyedJet keyed) {
      callKeyed(keyed, arguments.unbuiltParts(x, shape));
    } else {
      call(jet, arguments.parts(x, shape));
    }
    out.op(DUP);
    Local result = out.store();
    out.jumpIf(IFNULL, declined, out.facts);
    destination.deliver(result);
    out.enter(declined);
    calls.applyRarely(note, x, destination);
  }

  private void call(Jet jet, List<Value> parts) {
    out.pushObject(jet, Names.JET);
    for (int i = 0; i < 3; i++) {
      Value part = i < parts.size() ? parts.get(i) : Constant.NIL;
      out.push(
          part instanceof Constant known ? new Constant(Word.packed(known.tree), false) : part);
    }
    out.callVirtual(Names.JET, "apply", "(" + Names.A_TREE.repeat(3) + ")" + Names.A_TREE);
  }

  private void callKeyed(KeyedJet jet, List<Value> parts) {
    Value table = cells.build(parts.get(jet.startsWithKey() ? 1 : 0));
    Value value = jet.arity() == 3 ? cells.build(parts.get(2)) : Constant.NIL;
    Value key = number(parts.get(jet.startsWithKey() ? 0 : 1));
    out.pushObject(key instanceof Constant ? jet.forOneKey() : jet, Names.KEYED_JET);
    out.push(table);
    out.pushNumber(key);
    out.push(value);
    out.callVirtual(
        Names.KEYED_JET, "apply", "(" + Names.A_TREE + "J" + Names.A_TREE + ")" + Names.A_TREE);
  }

  private void onWords(WordJet jet, Tree note, Value x, Destination destination) {
    Value first = number(jet.arity() == 1 ? x : cells.head(x));
    Value second = jet.arity() == 1 ? Constant.TRUE : number(cells.tail(x));
    out.pushObject(jet, Names.WORD_JET);
    out.pushNumber(first);
    out.pushNumber(second);
    out.callVirtual(Names.WORD_JET, "compute", "(JJ)J");
    deliverNumber(jet.isPredicate(), note, x, destination);
  }

  /** Takes a jet's {@code long} from the stack. */
  private void deliverNumber(boolean isTruth, Tree note, Value x, Destination destination) {
    Block declined = new Block();
    out.op(ACONST_NULL);
    Unboxed result = out.storeUnboxed();
    out.pushNumber(result);
    out.next().visitLdcInsn(Word.NONE);
    out.op(LCMP);
    out.jumpIf(IFEQ, declined, out.facts);
    if (isTruth) {
      out.pushNumber(result);
      out.op(L2I);
      Primitives.deliverTruth(out, destination);
      out.enter(declined);
      calls.applyRarely(note, x, destination);
      return;
    }
    Block done = new Block();
    out.jump(done);
    out.enter(declined);
    calls.applyRarely(
        note,
        x,
        new Destination() {
          @Override
          public void deliver(Value slow) {
            out.push(slow);
            out.callStatic(Names.WORD, "valueOf", Names.TREE_TO_LONG);
            out.push(slow);
            out.storeIn(result);
            out.jump(done);
          }
        });
    out.enter(done);
    destination.deliver(result);
  }

  /** The value as something that {@link Emitter#pushNumber} takes. */
  private Value number(Value value) {
    if (value instanceof Constant || value instanceof Unboxed) {
      return value;
    }
    Value tree = cells.build(value);
    Value known = tree instanceof Constant ? tree : out.facts.find(Facts.Kind.NUMBER, tree);
    if (known != null) {
      return known;
    }
    Block word = new Block();
    Block done = new Block();
    out.op(LCONST_0);
    out.push(tree);
    Unboxed number = out.storeUnboxed();
    out.facts = out.facts.with(Facts.Kind.NUMBER, tree, number);
    out.push(tree);
    out.next().visitTypeInsn(INSTANCEOF, Names.WORD);
    out.jumpIf(IFNE, word, out.facts);
    out.push(tree);
    out.callStatic(Names.WORD, "parse", Names.TREE_TO_LONG);
    out.next().visitVarInsn(LSTORE, number.slot);
    out.jump(done);
    out.enter(word);
    out.push(tree);
    out.next().visitTypeInsn(CHECKCAST, Names.WORD);
    out.next().visitFieldInsn(GETFIELD, Names.WORD, "value", "J");
    out.next().visitVarInsn(LSTORE, number.slot);
    out.jump(done);
    out.enter(done);
    return number;
  }
}
