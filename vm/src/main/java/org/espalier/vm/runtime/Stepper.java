package org.espalier.vm.runtime;

import java.util.ArrayDeque;
import org.espalier.vm.hook.StepHook;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates with its stack on the heap, one reduction at a time. It takes over where the JVM's
 * stack is deep, and runs whatever is counted or observed.
 */
public final class Stepper {
  /** An application that waits for a result. */
  public interface Continuation {
    void resume(Tree result);
  }

  /** A continuation that also hears of an exception. */
  public interface Interceptor extends Continuation {
    /** Gives the exception to pass outward, or null after setting the stepper going again. */
    @Nullable Raised intercept(Raised exception);
  }

  private static final int NANOSECONDS_A_STEP = 30;

  public final Strand strand;

  private final ArrayDeque<Continuation> waiting = new ArrayDeque<>();

  // Applies the node to the value next or, if there is no node, returns the value.
  private @Nullable Node node;
  private Tree value = Tree.NIL;
  private @Nullable Raised leaving;
  private long stepsBeforeAttempt;

  Stepper(Strand strand) {
    this.strand = strand;
  }

  public void give(Tree result) {
    node = null;
    value = result;
  }

  public void jump(Node target, Tree argument) {
    node = target;
    value = argument;
  }

  public void call(Node target, Tree argument, Continuation then) {
    waiting.push(then);
    jump(target, argument);
  }

  /** The value; or null, if the last thing to do is a tail call that the JVM's stack can take. */
  @Nullable Tree evaluate(Node start, Tree argument) {
    jump(start, argument);
    while (true) {
      try {
        return reduce();
      } catch (Raised exception) {
        arise(exception);
      } catch (OutOfMemoryError exhausted) {
        give(Tree.NIL);
        while (!waiting.isEmpty() && !(waiting.peek() instanceof Interceptor)) {
          waiting.pop();
        }
        arise(MachineError.MEMORY_OVERFLOW.raise());
      }
    }
  }

  private @Nullable Tree reduce() {
    StepHook observer = strand.run.observer;
    while (true) {
      Node next = node;
      if (next != null) {
        strand.countStep();
        if (!strand.run.isStepping) {
          if (next instanceof TailCall && waiting.isEmpty()) {
            return next.eval(value, strand, 0);
          }
          if (--stepsBeforeAttempt < 0 && !next.goesDeep && attempt(next)) {
            continue;
          }
        }
        if (observer != null) {
          observer.applying(next.code, value, waiting.size());
        }
        next.step(value, this);
      } else if (waiting.isEmpty()) {
        return value;
      } else {
        if (observer != null) {
          observer.returning(value, waiting.size());
        }
        waiting.pop().resume(value);
      }
    }
  }

  /**
   * Tries a node on the JVM's stack, since most of the work inside a deep recursion is shallow.
   * After a failure it steps for about as long as was wasted, which bounds the waste.
   */
  private boolean attempt(Node next) {
    if (next instanceof Primitive) {
      return false;
    }
    long start = strand.run.now();
    Tree result = strand.attempt(next, value);
    if (result == null) {
      next.goesDeep = true;
      stepsBeforeAttempt = (strand.run.now() - start) / NANOSECONDS_A_STEP;
      return false;
    }
    give(result);
    return true;
  }

  private void arise(Raised exception) {
    if (strand.run.observer != null && exception != leaving) {
      strand.run.observer.raised(exception, waiting.size());
    }
    passOn(exception);
  }

  /** Hands an exception to whatever intercepts it, or throws it if nothing does. */
  public void passOn(Raised raised) {
    Raised exception = raised;
    while (exception != null) {
      if (waiting.isEmpty()) {
        leaving = exception;
        throw exception;
      }
      if (waiting.pop() instanceof Interceptor interceptor) {
        exception = interceptor.intercept(exception);
      }
    }
  }
}
