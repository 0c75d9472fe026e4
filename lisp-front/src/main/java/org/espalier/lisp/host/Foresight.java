package org.espalier.lisp.host;

import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;

/**
 * Finds out whether a job would survive the refusal of a write. A step is pure, so the job can be
 * run ahead with its output thrown away, and the state from before is none the worse.
 */
final class Foresight {
  /** Far more than a job makes while it reports an error. */
  private static final int MOST_REQUESTS = 32;

  private static final Tree GRANTED = Tree.pair(Tree.TRUE, Tree.NIL);

  private Foresight() {}

  /** Takes (state . request), where the request names a file's port, and the reply to it. */
  static boolean isFatal(Steps steps, Tree step, Tree refusal) {
    long port = Word.valueOf(step.tail().tail().head());
    Tree next = steps.next(step.head(), refusal);
    for (int i = 0; i < MOST_REQUESTS; i++) {
      Tree operands = next.tail().tail();
      switch (Services.string(next.tail().head())) {
        case "stopped" -> {
          return true;
        }
        case "exit" -> {
          // A program that exits by its own choice has no last words.
          return !operands.tail().isNil();
        }
        case "write", "flush", "close", "discard" -> {
          if (Word.valueOf(operands.head()) == port) {
            return false;
          }
        }
        case "poll" -> {}
        default -> {
          return false;
        }
      }
      next = steps.next(next.head(), GRANTED);
    }
    return false;
  }
}
