package org.espalier.vm.runtime;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.jit.Context;
import org.espalier.vm.jit.Entry;
import org.espalier.vm.jit.Linker;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** One thread's share of a run: how deep its stack may go, and its pending tail call. */
public abstract class Strand extends Context {
  /** The stack size of a thread that can bear the large ceiling. */
  public static final long LARGE_STACK_BYTES = 512L << 20;

  static final int ORDINARY_CEILING = 200;
  public static final int LARGE_CEILING = 150_000;

  /** A depth above any ceiling, for evaluation that starts from the heap. */
  public static final int OFF_THE_STACK = Integer.MAX_VALUE / 2;

  private static final int ATTEMPT_DEPTH = 2000;
  private static final int AUTOMATA = 8;

  /** Why evaluation must stop at its next test of the ceiling. */
  private enum Interruption {
    NONE,
    OVERFLOW,
    CANCELLATION
  }

  public final RunState run;
  public Tiering tier = Tiering.ADAPTIVE;

  /** The ceiling, when no interruption has lowered it. */
  public int deepest = ORDINARY_CEILING;

  /** The items that interpreted list combinators have taken. It may wrap. */
  public int itemsInterpreted;

  /** The applications of the jet {@code outcome} that are in progress. */
  public int enclosures;

  private boolean isPatient;
  private Interruption interruption = Interruption.NONE;
  private @Nullable Entry deferred;
  private Tree deferredPart = Tree.NIL;
  private @Nullable RecallTable results;
  private boolean isAttempting;
  private boolean isForked;
  private final List<Strand> forks = new ArrayList<>();

  // The transducers that last met packed text, and their automata.
  private final @Nullable Node[] transducers = new Node[AUTOMATA];
  private final Automaton[] automata = new Automaton[AUTOMATA];
  private int nextAutomaton;

  protected Strand(RunState run) {
    this.run = run;
    ceiling = deepest;
  }

  /** What the compiler may ask about the nodes that this strand runs. */
  public abstract Linker linker();

  /** A fresh strand of the same run. */
  protected abstract Strand sibling();

  protected abstract RuntimeException cancelled();

  protected abstract RuntimeException outOfSteps();

  public final synchronized void raiseCeiling() {
    deepest = LARGE_CEILING;
    interrupt(interruption);
  }

  /** Stops evaluation as cancelling does, but only once, and as if memory had run out. */
  public final synchronized void setOverflowing(boolean isOverflowing) {
    interrupt(isOverflowing && !isPatient ? Interruption.OVERFLOW : Interruption.NONE);
  }

  /** Makes evaluation go on when the heap is all but full, however slow that is. */
  public final synchronized void setPatient(boolean patient) {
    isPatient = patient;
    if (patient) {
      setOverflowing(false);
    }
  }

  public final void cancel() {
    interrupt(Interruption.CANCELLATION);
  }

  private synchronized void interrupt(Interruption cause) {
    if (interruption != Interruption.CANCELLATION) {
      interruption = cause;
    }
    ceiling = interruption == Interruption.NONE ? deepest : -1;
    for (int i = 0; i < forks.size(); i++) {
      forks.get(i).interrupt(cause);
    }
  }

  public final void checkCancelled() {
    if (ceiling < 0) {
      stop();
    }
  }

  private synchronized void stop() {
    if (interruption == Interruption.OVERFLOW) {
      setOverflowing(false);
      throw new OutOfMemoryError();
    }
    if (interruption == Interruption.CANCELLATION) {
      throw cancelled();
    }
  }

  public final boolean mayFork() {
    return !isAttempting;
  }

  /** A strand for a parallel task. It is cancelled with this one, until it is joined. */
  public final synchronized Strand fork(int forkCeiling) {
    Strand fork = sibling();
    fork.tier = tier;
    fork.trustsJets = trustsJets;
    fork.isForked = true;
    fork.deepest = forkCeiling;
    fork.interrupt(interruption);
    forks.add(fork);
    return fork;
  }

  public final synchronized void join(Strand fork) {
    forks.remove(fork);
  }

  final void countStep() {
    checkCancelled();
    if (run.isStepping && --run.stepsLeft < 0) {
      throw outOfSteps();
    }
  }

  /** Calls an entry of one part. Null means that a tail call waits. */
  public final @Nullable Tree enter(Entry entry, Tree part, int depth) {
    if (tier != Tiering.ADAPTIVE) {
      if (tier == Tiering.INTERPRETER) {
        return entry.apply(this, depth, part);
      }
      ((NodeEntry) entry).compileNow(this);
    }
    return entry.routine.apply(this, depth, part);
  }

  public final Tree valueOf(Entry entry, Tree part, int depth) {
    Tree result = enter(entry, part, depth);
    return result != null ? result : finish(depth);
  }

  /** Applies an entry to a pair, which is built only if the entry must have it whole. */
  public final Tree valueOf(Entry entry, Tree left, Tree right, int depth) {
    if (entry.shape == Shape.ANY) {
      return valueOf(entry, Tree.pair(left, right), depth);
    }
    Tree result =
        (tier == Tiering.INTERPRETER ? entry : entry.routine).apply(this, depth, left, right);
    return result != null ? result : finish(depth);
  }

  @Override
  public final @Nullable Tree defer(Entry entry, Tree part) {
    deferred = entry;
    deferredPart = part;
    return null;
  }

  @Override
  @SuppressWarnings("NullAway") // A null result always leaves a deferred call.
  public final Tree finish(int depth) {
    Tree result;
    do {
      result = enter(deferred, deferredPart, depth);
    } while (result == null);
    forgetDeferred();
    return result;
  }

  /** Like {@link #finish(int)}, but calls of one entry go to another that stands for it. */
  @SuppressWarnings("NullAway") // A null result always leaves a deferred call.
  final Tree finish(int depth, Entry entry, Entry substitute) {
    Tree result;
    do {
      result = enter(deferred == entry ? substitute : deferred, deferredPart, depth);
    } while (result == null);
    forgetDeferred();
    return result;
  }

  /**
   * The table of results; null where every application must be made, or effects are not counted.
   */
  final @Nullable RecallTable results() {
    if (isForked || run.isStepping) {
      return null;
    }
    RecallTable known = results;
    return known != null ? known : (results = new RecallTable());
  }

  /** Frees the memory that kept results hold. Any thread may call this. */
  public final void forgetResults() {
    RecallTable known = results;
    if (known != null) {
      known.forget();
    }
  }

  public final void forgetDeferred() {
    deferred = null;
    deferredPart = Tree.NIL;
  }

  public final Automaton automatonFor(Node transducer) {
    for (int i = 0; i < AUTOMATA; i++) {
      if (transducers[i] == transducer) {
        return automata[i];
      }
    }
    nextAutomaton = (nextAutomaton + 1) % AUTOMATA;
    transducers[nextAutomaton] = transducer;
    return automata[nextAutomaton] = new Automaton(run);
  }

  public final boolean isTooDeep(int depth) {
    return depth >= ceiling;
  }

  /** Goes on with the stack on the heap. Null means that a tail call waits. */
  public final @Nullable Tree onHeap(Node node, Tree argument) {
    checkCancelled();
    if (isAttempting) {
      throw new Abandoned();
    }
    return new Stepper(this).evaluate(node, argument);
  }

  public final Tree valueOnHeap(Node node, Tree argument) {
    Tree result = onHeap(node, argument);
    return result != null ? result : finish(OFF_THE_STACK);
  }

  /** The value, if a little more of the JVM's stack is enough to find it; otherwise null. */
  final @Nullable Tree attempt(Node node, Tree argument) {
    isAttempting = true;
    try {
      return node.value(argument, this, deepest - Math.min(deepest / 2, ATTEMPT_DEPTH));
    } catch (Abandoned abandoned) {
      return null;
    } finally {
      isAttempting = false;
    }
  }

  /** Abandons an attempt or a parallel task before it does what could not be done over again. */
  public final void beforeEffect() {
    run.effects++;
    if (isAttempting || isForked) {
      throw new Abandoned();
    }
  }

  /** Ends work that will be done again in another way. */
  public static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super(null, null, false, false);
    }
  }
}
