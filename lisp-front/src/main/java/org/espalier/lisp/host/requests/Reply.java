package org.espalier.lisp.host.requests;

import org.espalier.vm.tree.Tree;

/** The answer to a {@link Request}: (true . result) or (nil . reason). */
public final class Reply {
  /** For a request that has no result. */
  public static final Tree GRANTED = granted(Tree.NIL);

  private Reply() {}

  public static Tree granted(Tree result) {
    return Tree.pair(Tree.TRUE, result);
  }

  public static Tree refused(String reason) {
    return Tree.pair(Tree.NIL, HostText.tree(reason));
  }

  public static boolean isGranted(Tree reply) {
    return !reply.head().isNil();
  }
}
