package org.espalier.vm.traversal;

import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A list combinator. Each is written once, as a {@link Walk}, which either stack can drive. */
public abstract class Traversal extends Node {
  private @Nullable Node function;

  protected Traversal(Tree code) {
    super(code);
  }

  /** Asks for one application after another of the same function. */
  public abstract static class Walk {
    /** The next argument, or null when there are no more. */
    protected abstract @Nullable Tree next();

    protected abstract void accept(Tree result);

    protected abstract Tree result();
  }

  protected abstract Node decodeFunction();

  protected abstract Walk walk(Tree x);

  public final Node function() {
    Node known = function;
    return known != null ? known : (function = decodeFunction());
  }

  @Override
  public final @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    return traverse(x, strand, depth);
  }

  /** A combinator that has a quicker way with packed text takes it here. */
  public Tree traverse(Tree x, Strand strand, int depth) {
    return drive(walk(x), strand, depth);
  }

  public Tree drive(Walk walk, Strand strand, int depth) {
    for (Tree argument = walk.next(); argument != null; argument = walk.next()) {
      strand.itemsInterpreted++;
      walk.accept(strand.valueOf(function().plain(), argument, depth + 1));
    }
    return walk.result();
  }

  @Override
  protected final void step(Tree x, Stepper stepper) {
    proceed(walk(x), stepper);
  }

  private void proceed(Walk walk, Stepper stepper) {
    Tree argument = walk.next();
    if (argument == null) {
      stepper.give(walk.result());
    } else {
      stepper.call(
          function(),
          argument,
          result -> {
            walk.accept(result);
            proceed(walk, stepper);
          });
    }
  }
}
