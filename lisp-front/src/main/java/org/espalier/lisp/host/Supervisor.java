package org.espalier.lisp.host;

import java.io.IOException;
import org.espalier.lisp.host.requests.Request;
import org.espalier.vm.tree.Tree;

/**
 * Stands between a session and its services, as the saving of a job must. Each step that it is
 * given is (state . request), and comes with that request parsed.
 */
public interface Supervisor {
  /** Ends the run, though the Lisp has not exited. Its files are left as they are. */
  final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    public Abandoned(int status) {
      super(null, null, false, false);
      this.status = status;
    }
  }

  /** Gives the reply to any request but an exit. */
  Tree answer(Tree step, Request request) throws IOException;

  void beforeExit(Tree step) throws IOException;

  /** The run is over, however it ended. */
  void close();
}
