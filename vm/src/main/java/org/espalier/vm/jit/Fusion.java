package org.espalier.vm.jit;

import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Transposition;
import org.espalier.vm.tree.Tree;

/** A list that is made of two trees, item by item, so that a loop can walk those in its place. */
public enum Fusion {
  /** {@code distribute (first,second)}. */
  DISTRIBUTION,

  /** {@code transpose <first,second>}, where the two are known to be of one length. */
  ZIP;

  Tree build(Tree first, Tree second) {
    return this == ZIP ? Transposition.zip(first, second) : Lists.distribute(first, second);
  }
}
