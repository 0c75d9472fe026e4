package org.espalier.vm.jet;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A quick way to get what one exact piece of virtual code gives. The argument is a tuple nested to
 * the right, {@code a} or {@code (a,b)} or {@code (a,(b,c))}, and is passed in parts so that
 * compiled code need not build it.
 */
public abstract class Jet {
  private final String name;
  private final int arity;

  protected Jet(String name, int arity) {
    this.name = name;
    this.arity = arity;
  }

  public final String name() {
    return name;
  }

  /** 1, 2 or 3. */
  public final int arity() {
    return arity;
  }

  /** The code's result, or null to decline. Parts beyond the arity are nil. It never raises. */
  public abstract @Nullable Tree apply(Tree a, Tree b, Tree c);

  /** The same, for an argument in one piece. */
  public final @Nullable Tree apply(Tree argument) {
    if (arity == 1) {
      return apply(argument, Tree.NIL, Tree.NIL);
    }
    if (argument.isNil()) {
      return null;
    }
    Tree rest = argument.tail();
    if (arity == 2) {
      return apply(argument.head(), rest, Tree.NIL);
    }
    return rest.isNil() ? null : apply(argument.head(), rest.head(), rest.tail());
  }
}
