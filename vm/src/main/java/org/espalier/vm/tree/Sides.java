package org.espalier.vm.tree;

/**
 * The slow way into a cell, for when a child is {@link Tree#MISSING}. Compiled code calls it too.
 */
final class Sides {
  private Sides() {}

  static Tree head(Tree tree) {
    return tree.head != Tree.MISSING ? tree.head : plain(tree).head;
  }

  static Tree tail(Tree tree) {
    return tree instanceof Streamed list ? list.next() : plain(tree).tail;
  }

  static Tree headOrNil(Tree tree) {
    return tree.isNil() ? tree : head(tree);
  }

  static Tree tailOrNil(Tree tree) {
    return tree.isNil() ? tree : tail(tree);
  }

  /** The same pair, with a root that is not packed. Afterwards the given one has its head too. */
  static Tree plain(Tree tree) {
    if (tree.isNil()) {
      throw MachineError.DECONSTRUCTION.raise();
    }
    if (!(tree instanceof Packed packed)) {
      return tree;
    }
    Tree cells = plain(packed.cells());
    packed.head = cells.head;
    return cells;
  }
}
