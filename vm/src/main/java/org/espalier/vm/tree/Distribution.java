package org.espalier.vm.tree;

/** {@code distribute (shared,items)}, for items that are streamed and should stay so. */
public final class Distribution extends Streamed {
  private final Tree shared;
  private final Streamed items;

  Distribution(Tree shared, Streamed items) {
    super(Tree.pair(shared, items.head));
    this.shared = shared;
    this.items = items;
  }

  public Tree shared() {
    return shared;
  }

  public Tree items() {
    return items;
  }

  @Override
  Tree next() {
    return Lists.distribute(shared, items.next());
  }
}
