package org.espalier.vm.jit.translate;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.jit.Entry;
import org.espalier.vm.jit.Linker;
import org.espalier.vm.jit.Routine;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.jit.bytecode.Block;
import org.espalier.vm.jit.bytecode.ClassBuilder;
import org.espalier.vm.jit.bytecode.Emitter;
import org.espalier.vm.jit.bytecode.Names;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.plan.Inlining;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;

/**
 * Compiles an entry to a class. If the code always calls itself with pairs that it then takes
 * apart, it is compiled for that finer shape, and the entry only unpacks its argument.
 */
public final class Compiler implements Opcodes {
  @SuppressWarnings("UnusedVariable") // It keeps its class loaded.
  private static final Routine DECOY = ClassBuilder.decoy();

  private final ClassBuilder owner = new ClassBuilder();
  private final Linker linker;
  private boolean hasBuiltWalked;
  private @Nullable Loop loop;

  private Compiler(Linker linker) {
    this.linker = linker;
  }

  /** Gives the entry its routine. Code that only the interpreter can apply is left as it is. */
  public static void compile(Entry entry, Linker linker) {
    if (!new Inlining(linker).isTranslatable(entry.code)) {
      return;
    }
    Entry body = bodyOfRefer(entry, linker);
    if (body != null) {
      if (!body.isCompiled()) {
        compile(body, linker);
      }
      entry.routine = body.routine;
      return;
    }
    try {
      install(entry, linker);
    } catch (MethodTooLargeException tooLarge) {
      return; // Only contrived code gets past the size budgets, and it stays interpreted.
    }
  }

  /** A {@code refer} whose argument comes in many parts can be its operand, with the same parts. */
  private static @Nullable Entry bodyOfRefer(Entry entry, Linker linker) {
    if (Combinator.of(entry.code) != Combinator.REFER
        || entry.shape.parts < Calls.FEWEST_PARTS_FOR_SITE) {
      return null;
    }
    Tree f = Combinator.REFER.operand(entry.code, 0);
    Shape shape = Shape.pair(Shape.known(f), entry.shape);
    Entry body = linker.entry(f, shape);
    return body.shape.sameAs(shape) ? body : null;
  }

  private static void install(Entry entry, Linker linker) {
    Compiler compiler = new Compiler(linker);
    Shape wanted = compiler.writeBody(entry, null);
    if (compiler.hasBuiltWalked) {
      compiler = new Compiler(linker);
      compiler.writeBuilding(entry);
      wanted = entry.shape;
    }
    boolean isFiner = wanted.parts > entry.shape.parts && wanted.parts <= Routine.MOST_PARTS;
    Entry refined = isFiner ? linker.entry(entry.code, wanted) : entry;
    if (isFiner && refined.shape.sameAs(wanted)) {
      compiler = new Compiler(linker);
      compiler.writeBody(refined, null);
      compiler = compiler.improved(refined);
      compiler.writeUnpacking(entry, wanted);
      refined.routine = compiler.owner.load();
      entry.routine = refined.routine;
      entry.refined = refined;
    } else {
      entry.routine = compiler.improved(entry).owner.load();
    }
  }

  /** Writes a loop again, now that it is known how its parameters change. */
  private Compiler improved(Entry entry) {
    if (loop == null || !loop.gainsBySecondTranslation()) {
      return this;
    }
    Compiler again = new Compiler(linker);
    again.writeBody(entry, loop);
    return again.loop != null && again.loop.agreesWith(loop) ? again : this;
  }

  /** Writes the method for an entry, and gives the shape that would suit its calls of itself. */
  private Shape writeBody(Entry entry, @Nullable Loop earlier) {
    Emitter out = new Emitter(owner, entry.shape.parts);
    Cells cells = new Cells(out);
    Loop written = new Loop(out, cells);
    Block interpreted = new Block();
    Calls calls = new Calls(out, cells, linker, entry, written);
    Value x = written.receive(entry.shape, earlier);

    out.leaveUnlessJetsAreTrusted(interpreted);
    written.begin();
    out.pushSlot(Emitter.DEPTH);
    out.pushSlot(Emitter.CONTEXT);
    out.next().visitFieldInsn(GETFIELD, Names.CONTEXT, "ceiling", "I");
    out.jumpIf(IF_ICMPGE, interpreted, out.facts);
    new Translator(out, cells, calls, linker, entry.code).body(x);
    hasBuiltWalked = cells.hasBuiltWalked;
    out.enter(interpreted);
    calls.interpret(x);
    out.end();

    loop = written;
    Shape offered = calls.selfCalls;
    return offered == null || entry.shape.hasFusion()
        ? entry.shape
        : written.refine(entry.shape, offered);
  }

  /** For code that needs its fused list whole: built at each step, that would take square time. */
  private void writeBuilding(Entry entry) {
    Emitter out = new Emitter(owner, entry.shape.parts);
    Cells cells = new Cells(out);
    Value x = cells.tail(Arguments.received(entry.shape, new ArrayList<>()));
    new Calls(out, cells, linker, entry, new Loop(out, cells))
        .referPlainly(entry.code, x, new Destination.Return(out, cells));
    out.end();
  }

  /** Writes a method for the entry that calls the one for the finer shape. */
  private void writeUnpacking(Entry entry, Shape finer) {
    Emitter out = new Emitter(owner, entry.shape.parts);
    Cells cells = new Cells(out);
    Arguments arguments = new Arguments(cells);
    Block misfit = new Block();
    Calls calls = new Calls(out, cells, linker, entry, new Loop(out, cells));
    Value x = Arguments.received(entry.shape, new ArrayList<>());

    arguments.check(x, finer, misfit);
    List<Value> parts = arguments.parts(x, finer);
    out.pushSlot(Emitter.THIS);
    calls.finishCall(Names.GENERATED, parts, new Destination.Return(out, cells));
    out.enter(misfit);
    calls.interpret(x);
    out.end();
  }
}
