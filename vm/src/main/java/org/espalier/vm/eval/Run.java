package org.espalier.vm.eval;

import java.util.function.LongSupplier;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.combinator.Decoder;
import org.espalier.vm.runtime.Automaton;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.RunState;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.traversal.CharacterTable;
import org.espalier.vm.traversal.ItemWise;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A series of applications on one thread, with their settings and limits. Only {@link #cancel} may
 * be called from another thread. Any number of runs can share code and data.
 */
public final class Run {
  /** The stack size of a thread on which {@link #onLargeStack} may be used. */
  public static final long LARGE_STACK_BYTES = Strand.LARGE_STACK_BYTES;

  private final RunState state = new RunState();
  private final Strand strand = new DecodingStrand(state);

  // Null until set, or else until the first application takes them from the environment.
  private @Nullable Tier tier;
  private @Nullable JetMode jets;

  /** Promises a thread of {@link #LARGE_STACK_BYTES}, on which deep recursion is quicker. */
  public Run onLargeStack() {
    strand.raiseCeiling();
    MemoryWatch.add(strand);
    return this;
  }

  /** A patient run is not ended for thrashing the heap. It suits code that is freeing memory. */
  public Run patient(boolean isPatient) {
    strand.setPatient(isPatient);
    return this;
  }

  /** Overrides the environment variable {@code ESPALIER_TIER}. */
  public Run inTier(Tier tier) {
    this.tier = tier;
    strand.tier = tier.tiering;
    return this;
  }

  /** Overrides the environment variable {@code ESPALIER_JETS}. */
  public Run withJets(JetMode jets) {
    this.jets = jets;
    strand.trustsJets = jets == JetMode.ON;
    state.ignoresJets = jets == JetMode.OFF;
    return this;
  }

  /** Lets {@code interact} start processes; without this it raises an exception. */
  public Run interactingBy(Interaction interaction) {
    state.interaction = interaction;
    return this;
  }

  public Run profiledBy(Profiler profiler) {
    state.profiler = profiler;
    return this;
  }

  public Run observedBy(Observer observer) {
    state.observer = observer;
    state.isStepping = true;
    return this;
  }

  /** Sets the clock, in nanoseconds, that decides which results are worth keeping. */
  public Run timedBy(LongSupplier clock) {
    state.clock = clock;
    return this;
  }

  /** Limits the reductions of all applications together. Counting them makes a run slower. */
  public Run limitedTo(long steps) {
    state.stepsLeft = steps;
    state.isStepping = true;
    return this;
  }

  /** Makes the current application, and any later one, throw {@link Stopped}. */
  public void cancel() {
    strand.cancel();
  }

  /** Applies code to an argument. Nil is no code, and gives {@code invalid recursion}. */
  public Result apply(Tree code, Tree argument) {
    try {
      return new Result(0, valueOf(code, argument));
    } catch (Raised exception) {
      return new Result(exception.level(), exception.value());
    }
  }

  /** Like {@link #apply}, but throws an exceptional result as {@link Raised}. */
  public Tree valueOf(Tree code, Tree argument) {
    takeDefaults();
    try {
      strand.checkCancelled();
      Node node = Decoder.callee(code);
      return state.isStepping
          ? strand.valueOnHeap(node, argument)
          : strand.valueOf(node.plain(), argument, 0);
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      strand.forgetDeferred();
      throw MachineError.MEMORY_OVERFLOW.raise();
    }
  }

  /** A table for the steps of a transducer that this run applies. */
  public Automaton newAutomaton() {
    return new Automaton(state);
  }

  /** The table that stands for the code on text, if it is a {@code map} that has met some. */
  public @Nullable CharacterTable tableFor(Tree code) {
    Tree inner = code;
    while (Combinator.of(inner) == Combinator.NOTE) {
      inner = Combinator.NOTE.operand(inner, 0);
    }
    boolean isMap = !state.isStepping && Combinator.of(inner) == Combinator.MAP;
    return isMap && Memo.of(inner) instanceof ItemWise map ? map.table() : null;
  }

  private void takeDefaults() {
    if (tier == null) {
      inTier(Switches.choice(Switches.TIER, System.getenv(Switches.TIER), Tier.values()));
    }
    if (jets == null) {
      withJets(Switches.choice(Switches.JETS, System.getenv(Switches.JETS), JetMode.values()));
    }
  }
}
