package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code guard(f,h) x = f x}, but if that is a message m on the next level, it is {@code h m} on
 * that level. A failure of h is a level higher still.
 */
final class Guard extends Node {
  private @Nullable Node f;
  private @Nullable Node handler;

  Guard(Tree code) {
    super(code);
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.node(Combinator.GUARD.operand(code, 0)));
  }

  Node handler() {
    Node known = handler;
    return known != null ? known : (handler = Decoder.operand(Combinator.GUARD, code, 1));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    Raised exception;
    try {
      return strand.valueOf(f().plain(), x, depth + 1);
    } catch (Raised raised) {
      exception = raised;
    } catch (OutOfMemoryError exhausted) {
      exception = MachineError.MEMORY_OVERFLOW.raise();
    }
    throw exception.level() == 1 ? handle(exception.value(), strand, depth + 1) : exception;
  }

  private Raised handle(Tree message, Strand strand, int depth) {
    try {
      return new Raised(handler().value(message, strand, depth), 1);
    } catch (Raised failure) {
      return lifted(failure);
    } catch (OutOfMemoryError exhausted) {
      return lifted(MachineError.MEMORY_OVERFLOW.raise());
    }
  }

  private static Raised lifted(Raised failure) {
    return new Raised(failure.value(), failure.level() + 1);
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.call(f(), x, new Watch(stepper));
  }

  /** Waits first for f and then, if that raises, for the handler. */
  private final class Watch implements Stepper.Interceptor {
    private final Stepper stepper;
    private @Nullable Tree message;

    Watch(Stepper stepper) {
      this.stepper = stepper;
    }

    @Override
    public void resume(Tree result) {
      if (message == null) {
        stepper.give(result);
        return;
      }
      if (stepper.strand.run.observer != null) {
        stepper.strand.run.observer.rewritten(code, message, result);
      }
      stepper.passOn(new Raised(result, 1));
    }

    @Override
    public @Nullable Raised intercept(Raised exception) {
      if (message != null) {
        return lifted(exception);
      }
      if (exception.level() > 1) {
        return exception;
      }
      message = exception.value();
      stepper.call(handler(), message, this);
      return null;
    }
  }
}
