package org.espalier.vm.jit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;

/**
 * Compiles an entry to a class. If the code always calls itself with pairs that it then takes
 * apart, it is compiled for that finer shape, and the entry only unpacks its argument.
 */
public final class Compiler implements Opcodes {
  private final ClassBuilder owner = new ClassBuilder();
  private final Linker linker;
  private boolean hasBuiltWalked;

  private Compiler(Linker linker) {
    this.linker = linker;
  }

  /** Gives the entry its routine. Code that only the interpreter can apply is left as it is. */
  public static void compile(Entry entry, Linker linker) {
    if (!new Inlining(linker).isTranslatable(entry.code)) {
      return;
    }
    try {
      install(entry, linker);
    } catch (MethodTooLargeException tooLarge) {
      return; // Only contrived code gets past the size budgets, and it stays interpreted.
    }
  }

  private static void install(Entry entry, Linker linker) {
    Compiler compiler = new Compiler(linker);
    Shape wanted = compiler.writeBody(entry);
    if (compiler.hasBuiltWalked) {
      compiler = new Compiler(linker);
      compiler.writeBuilding(entry);
      wanted = entry.shape;
    }
    boolean isFiner = wanted.parts > entry.shape.parts && wanted.parts <= Routine.MOST_PARTS;
    Entry refined = isFiner ? linker.entry(entry.code, wanted) : entry;
    if (isFiner && refined.shape.sameAs(wanted)) {
      compiler = new Compiler(linker);
      compiler.writeBody(refined);
      compiler.writeUnpacking(entry, wanted);
      refined.routine = compiler.owner.load();
      entry.routine = refined.routine;
      entry.refined = refined;
    } else {
      entry.routine = compiler.owner.load();
    }
  }

  /** Writes the method for an entry, and gives the shape that would suit its calls of itself. */
  private Shape writeBody(Entry entry) {
    Emitter out = new Emitter(owner, entry.shape.parts);
    Cells cells = new Cells(out);
    Block start = new Block();
    Block interpreted = new Block();
    Calls calls = new Calls(out, cells, linker, entry, start);
    List<Demand> demands = new ArrayList<>();
    Value x = Arguments.received(entry.shape, demands);

    out.leaveUnlessJetsAreTrusted(interpreted);
    out.fallInto(start);
    out.pushSlot(Emitter.DEPTH);
    out.pushSlot(Emitter.CONTEXT);
    out.next().visitFieldInsn(GETFIELD, Names.CONTEXT, "ceiling", "I");
    out.jumpIf(IF_ICMPGE, interpreted, out.facts);
    new Translator(out, cells, calls, linker).body(entry.code, x);
    hasBuiltWalked = cells.hasBuiltWalked;
    out.enter(interpreted);
    calls.interpret(x);
    out.end();

    Shape offered = calls.selfCalls;
    return offered == null || entry.shape.hasFusion()
        ? entry.shape
        : refine(entry.shape, offered, demands.iterator());
  }

  private static Shape refine(Shape shape, Shape offered, Iterator<Demand> demands) {
    if (shape.head == null || shape.tail == null) {
      return shape.known != null ? shape : demands.next().limit(offered);
    }
    return Shape.pair(
        refine(shape.head, offered.head == null ? Shape.ANY : offered.head, demands),
        refine(shape.tail, offered.tail == null ? Shape.ANY : offered.tail, demands));
  }

  /** For code that needs its fused list whole: built at each step, that would take square time. */
  private void writeBuilding(Entry entry) {
    Emitter out = new Emitter(owner, entry.shape.parts);
    Cells cells = new Cells(out);
    Value x = cells.tail(Arguments.received(entry.shape, new ArrayList<>()));
    new Calls(out, cells, linker, entry, new Block())
        .referPlainly(entry.code, x, new Destination.Return(out, cells));
    out.end();
  }

  /** Writes a method for the entry that calls the one for the finer shape. */
  private void writeUnpacking(Entry entry, Shape finer) {
    Emitter out = new Emitter(owner, entry.shape.parts);
    Cells cells = new Cells(out);
    Arguments arguments = new Arguments(cells);
    Block misfit = new Block();
    Calls calls = new Calls(out, cells, linker, entry, new Block());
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
