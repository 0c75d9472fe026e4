package org.espalier.vm.tree;

import org.jspecify.annotations.Nullable;

/** A packed tree that holds others to any depth, and so is compared through its cells. */
public abstract class Transparent extends Packed {
  protected Transparent(@Nullable Tree head) {
    super(head);
  }

  @Override
  protected final boolean sameContent(Packed other) {
    return sameAs(other);
  }
}
