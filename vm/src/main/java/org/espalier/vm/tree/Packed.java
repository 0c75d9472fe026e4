package org.espalier.vm.tree;

import org.jspecify.annotations.Nullable;

/**
 * A pair held in a native form, such as a number in a {@code long}. Its cells are built only if
 * code looks inside, and no code can tell it from those cells.
 */
public abstract class Packed extends Tree {
  /** Takes the left side if that is at hand, so that a test of it unpacks nothing. */
  protected Packed(@Nullable Tree head) {
    super(head != null ? head : MISSING, MISSING);
  }

  /** The same tree as a plain pair. */
  protected abstract Tree unpack();

  /** Whether this equals another packed tree of the very same class. */
  protected abstract boolean sameContent(Packed other);

  Tree cells() {
    if (memo instanceof Cells known) {
      return known.tree;
    }
    Cells cells = new Cells(unpack());
    cells.attachTo(this);
    return cells.tree;
  }

  private static final class Cells extends Memo {
    private final Tree tree;

    Cells(Tree tree) {
      this.tree = tree;
    }
  }
}
