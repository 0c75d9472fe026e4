package org.espalier.vm.jit;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What compiled code needs of the thread that runs it. */
public abstract class Context {
  /**
   * Evaluation leaves the JVM's stack at this depth. Cancelling lowers it: one test serves both.
   */
  public volatile int ceiling;

  /** Whether a jet's result may be taken as it is. */
  public boolean trustsJets;

  /** Leaves a call of an entry of one part to the nearest caller that needs a value. Gives null. */
  public abstract @Nullable Tree defer(Entry entry, Tree part);

  /** Makes deferred calls until one gives a value. */
  public abstract Tree finish(int depth);

  /** The entry that takes x and gives {@code meta (f,x)}. */
  public abstract Entry recursionOf(Tree f);

  /** The entry that takes x and gives {@code meta (compose(f,right),x)}. */
  public abstract Entry applicationOf(Tree f);
}
