package org.espalier.vm.jit;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The way into one piece of code for arguments of one shape, and the unit of compilation. Until it
 * is compiled it is its own routine, which interprets.
 */
public abstract class Entry extends Routine {
  public final Tree code;
  public final Shape shape;

  /** What callers call. A race is benign, as every routine written here is valid. */
  public Routine routine = this;

  /** The entry that this one leads to, if the code calls itself with a finer shape. */
  public @Nullable Entry refined;

  protected Entry(Tree code, Shape shape) {
    this.code = code;
    this.shape = shape;
  }

  public final boolean isCompiled() {
    return routine != this;
  }

  /** Applies the code to a whole argument in the interpreter. */
  public abstract @Nullable Tree interpret(Context context, int depth, Tree argument);
}
