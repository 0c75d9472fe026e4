package org.espalier.vm.hook;

import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/**
 * Watches a run reduction by reduction. A depth is the number of applications that are waiting for
 * a result, so a tail call has the depth of its caller.
 */
public interface StepHook {
  /** Code is about to be applied. */
  void applying(Tree code, Tree argument, int depth);

  /** A value is about to go to the application that waits at this depth less one. */
  default void returning(Tree value, int depth) {}

  /** The reduction last begun or resumed has raised an exception. */
  default void raised(Raised exception, int depth) {}

  /** The handler of this guard has turned one message into another. */
  default void rewritten(Tree guard, Tree before, Tree after) {}
}
