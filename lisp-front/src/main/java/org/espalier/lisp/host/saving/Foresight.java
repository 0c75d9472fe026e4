package org.espalier.lisp.host.saving;

import org.espalier.lisp.host.Steps;
import org.espalier.lisp.host.requests.Reply;
import org.espalier.lisp.host.requests.Request;
import org.espalier.vm.tree.Tree;

/**
 * Finds out whether a job would survive the refusal of a write. A step is pure, so the job can be
 * run ahead with its output thrown away, and the state from before is none the worse.
 */
final class Foresight {
  /** Far more than a job makes while it reports an error. */
  private static final int MOST_REQUESTS = 32;

  private Foresight() {}

  /** Takes the state at a request about a file's port, and the reply to it. */
  static boolean isFatal(Steps steps, Tree state, long port, Tree refusal) {
    Tree next = steps.next(state, refusal);
    for (int i = 0; i < MOST_REQUESTS; i++) {
      Request request = Request.of(next.tail());
      if (request instanceof Request.Exit exit) {
        // A program that exits by its own choice has no last words.
        return !exit.lastWords().isNil();
      }
      if (!canBeSkipped(request, port)) {
        return request instanceof Request.Stop;
      }
      next = steps.next(next.head(), Reply.GRANTED);
    }
    return false;
  }

  private static boolean canBeSkipped(Request request, long refusedPort) {
    if (request instanceof Request.OnPort use) {
      return !(use instanceof Request.Read) && use.port() != refusedPort;
    }
    return request instanceof Request.Poll;
  }
}
