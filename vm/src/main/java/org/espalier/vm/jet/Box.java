package org.espalier.vm.jet;

import org.espalier.vm.tree.Transparent;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code (true,(key,(left,right)))} as one object. A {@link Store} may have a pair under the key,
 * which then stands for the two sides: that is how a program models a cell that can change.
 */
final class Box extends Transparent {
  private final long key;
  private final Tree left;
  private final Tree right;

  private Box(long key, Tree left, Tree right) {
    super(Tree.TRUE);
    this.key = key;
    this.left = left;
    this.right = right;
  }

  @Override
  protected Tree unpack() {
    return Tree.pair(Tree.TRUE, Tree.pair(Word.of(key), Tree.pair(left, right)));
  }

  /** The box for plain cells, such as a constant read from a file; null if they are none. */
  private static @Nullable Box parse(Tree tree) {
    if (tree.isNil() || tree.tail().isNil() || tree.tail().tail().isNil()) {
      return null;
    }
    long key = Word.valueOf(tree.tail().head());
    Tree sides = tree.tail().tail();
    return key == Word.NONE ? null : new Box(key, sides.head(), sides.tail());
  }

  static final class Make extends KeyedJet {
    Make() {
      super("box", 3);
    }

    @Override
    public boolean startsWithKey() {
      return true;
    }

    @Override
    public @Nullable Tree apply(Tree left, long key, Tree right) {
      return key == Word.NONE ? null : new Box(key, left, right);
    }
  }

  static final class Is extends TestJet {
    Is() {
      super("box?");
    }

    @Override
    public boolean holds(Tree tree) {
      return tree instanceof Box
          || (!tree.isNil() && !tree.head().isNil() && tree.head().head().isNil());
    }
  }

  static final class Key extends MeasureJet {
    Key() {
      super("box-key");
    }

    @Override
    public long measure(Tree tree) {
      return tree instanceof Box box ? box.key : keyInCells(tree);
    }

    private static long keyInCells(Tree tree) {
      Box box = parse(tree);
      return box == null ? Word.NONE : box.key;
    }
  }

  /** {@code (store,box)} gives the left side as it is now. */
  static final class Left extends Jet {
    Left() {
      super("box-left", 2);
    }

    @Override
    public @Nullable Tree apply(Tree store, Tree tree, Tree unused) {
      if (!(tree instanceof Box box)) {
        return sideInCells(this, store, tree);
      }
      Tree sides = Store.lookUp(store, box.key);
      return sides == Tree.NIL ? box.left : sides == null ? null : sides.head();
    }
  }

  static final class Right extends Jet {
    Right() {
      super("box-right", 2);
    }

    @Override
    public @Nullable Tree apply(Tree store, Tree tree, Tree unused) {
      if (!(tree instanceof Box box)) {
        return sideInCells(this, store, tree);
      }
      Tree sides = Store.lookUp(store, box.key);
      return sides == Tree.NIL ? box.right : sides == null ? null : sides.tail();
    }
  }

  private static @Nullable Tree sideInCells(Jet side, Tree store, Tree tree) {
    Box box = parse(tree);
    return box == null ? null : side.apply(store, box, Tree.NIL);
  }
}
