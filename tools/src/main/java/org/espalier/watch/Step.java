package org.espalier.watch;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * An application on the way to the current one. Tail calls are kept, but a loop's turns are not.
 */
final class Step {
  final Tree code;
  final Tree argument;
  final @Nullable Step outer;

  /** The nearest note or profile that holds this step. */
  final @Nullable Tree named;

  /** The first recur in this chain of tail calls, to which each later one cuts the chain back. */
  private final @Nullable Step loop;

  private Step(Tree code, Tree argument, @Nullable Step outer, @Nullable Step loop) {
    this.code = code;
    this.argument = argument;
    this.outer = outer;
    this.loop = loop == null && Combinator.of(code) == Combinator.RECUR ? this : loop;
    named = Describer.isNamed(code) ? code : outer == null ? null : outer.named;
  }

  /** An application whose result the outer step, if there is one, waits for. */
  static Step inside(@Nullable Step outer, Tree code, Tree argument) {
    return new Step(code, argument, outer, null);
  }

  /** The next application at the same depth: a tail call, if this step makes one. */
  Step then(Tree next, Tree value, boolean outermost) {
    return switch (Combinator.of(code)) {
      case RECUR -> new Step(next, value, loop, loop);
      case COMPOSE, CONDITIONAL, REFER, NOTE, PROFILE -> new Step(next, value, this, loop);
      default -> inside(outermost ? null : outer, next, value);
    };
  }
}
