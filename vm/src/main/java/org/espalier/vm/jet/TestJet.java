package org.espalier.vm.jet;

import org.espalier.vm.tree.Tree;

/** A jet that tests one tree and never declines, so that compiled code can branch on it. */
public abstract class TestJet extends Jet {
  protected TestJet(String name) {
    super(name, 1);
  }

  public abstract boolean holds(Tree tree);

  @Override
  public final Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
    return Tree.of(holds(tree));
  }
}
