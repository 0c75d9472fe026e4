package org.espalier.vm.jit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.espalier.vm.jit.Value.Local;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;

/**
 * Compiles an entry to a class. If the code always calls itself with pairs that it then takes
 * apart, it is compiled for that finer shape, and the entry only unpacks its argument.
 */
public final class Compiler implements Opcodes {
  private static final int MOST_EARLY_LOADS = 24;

  private final ClassBuilder owner = new ClassBuilder();
  private final Linker linker;
  private boolean hasBuiltWalked;

  // For a loop: the parameters that change, and those that do not and are worth loading from early.
  private BitSet varying = new BitSet();
  private final List<Local> invariants = new ArrayList<>();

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
    Shape wanted = compiler.writeBody(entry, List.of());
    if (compiler.hasBuiltWalked) {
      compiler = new Compiler(linker);
      compiler.writeBuilding(entry);
      wanted = entry.shape;
    }
    boolean isFiner = wanted.parts > entry.shape.parts && wanted.parts <= Routine.MOST_PARTS;
    Entry refined = isFiner ? linker.entry(entry.code, wanted) : entry;
    if (isFiner && refined.shape.sameAs(wanted)) {
      compiler = new Compiler(linker);
      compiler.writeBody(refined, List.of());
      compiler = compiler.withEarlyLoads(refined);
      compiler.writeUnpacking(entry, wanted);
      refined.routine = compiler.owner.load();
      entry.routine = refined.routine;
      entry.refined = refined;
    } else {
      entry.routine = compiler.withEarlyLoads(entry).owner.load();
    }
  }

  /** Writes a loop again, now that its invariants are known. */
  private Compiler withEarlyLoads(Entry entry) {
    if (invariants.isEmpty()) {
      return this;
    }
    Compiler again = new Compiler(linker);
    again.writeBody(entry, invariants);
    // The profile may have changed meanwhile, and the translation with it.
    return again.varying.equals(varying) ? again : this;
  }

  /** Writes the method for an entry, and gives the shape that would suit its calls of itself. */
  private Shape writeBody(Entry entry, List<Local> unchanging) {
    Emitter out = new Emitter(owner, entry.shape.parts);
    Cells cells = new Cells(out);
    Block start = new Block();
    Block interpreted = new Block();
    Calls calls = new Calls(out, cells, linker, entry, start);
    List<Local> parameters = new ArrayList<>();
    Value x = Arguments.received(entry.shape, parameters);
    int room = MOST_EARLY_LOADS;
    for (Local earlier : unchanging) {
      room =
          out.loadEarly(parameters.get(earlier.slot - Emitter.FIRST_PART), demandOn(earlier), room);
    }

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

    varying = calls.varying;
    for (int i = 0; calls.loops && i < parameters.size(); i++) {
      if (!varying.get(i) && demandOn(parameters.get(i)).isDeep()) {
        invariants.add(parameters.get(i));
      }
    }
    Shape offered = calls.selfCalls;
    return offered == null || entry.shape.hasFusion()
        ? entry.shape
        : refine(entry.shape, offered, parameters.iterator());
  }

  private static Demand demandOn(Local parameter) {
    return Objects.requireNonNull(parameter.demand);
  }

  private static Shape refine(Shape shape, Shape offered, Iterator<Local> parameters) {
    if (shape.head == null || shape.tail == null) {
      return shape.known != null ? shape : demandOn(parameters.next()).limit(offered);
    }
    return Shape.pair(
        refine(shape.head, offered.head == null ? Shape.ANY : offered.head, parameters),
        refine(shape.tail, offered.tail == null ? Shape.ANY : offered.tail, parameters));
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
