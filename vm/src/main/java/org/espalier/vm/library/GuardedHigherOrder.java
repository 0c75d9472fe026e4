package org.espalier.vm.library;

import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Guards a function that applies code. What the code throws is not the library's error. */
final class GuardedHigherOrder implements HigherOrderFunction {
  private final String library;
  private final HigherOrderFunction function;

  GuardedHigherOrder(String library, HigherOrderFunction function) {
    this.library = library;
    this.function = function;
  }

  @Override
  public Tree apply(Tree argument, Caller caller) {
    Relay relay = new Relay(caller);
    try {
      return new Guarded(library, x -> function.apply(x, relay)).apply(argument);
    } catch (Raised raised) {
      throw relay.thrown != null ? relay.thrown : raised;
    }
  }

  /** Remembers what ended the code, which may be the end of the whole run. */
  private static final class Relay implements Caller {
    private final Caller caller;
    private @Nullable RuntimeException thrown;

    Relay(Caller caller) {
      this.caller = caller;
    }

    @Override
    public Tree apply(Tree code, Tree argument) {
      try {
        return caller.apply(code, argument);
      } catch (RuntimeException ending) {
        thrown = ending;
        throw ending;
      }
    }
  }
}
