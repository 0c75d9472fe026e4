package org.espalier.vm.tree;

/**
 * A packed list whose tail is made afresh each time that it is asked for. Walking one leaves no
 * cells behind, however long its start is kept. So two calls of {@code tail} give equal trees, but
 * not the same object.
 */
public abstract class Streamed extends Transparent {
  Streamed(Tree head) {
    super(head);
  }

  abstract Tree next();

  @Override
  protected final Tree unpack() {
    return Tree.pair(head, next());
  }

  @Override
  final Tree cells() {
    return unpack();
  }
}
