package org.espalier.vm.jet;

import org.espalier.vm.tree.Transparent;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code (true,(key,(left,right)))} as one object. A {@link Store} may have a pair under the key,
 * which then stands for the two sides: that is how a program models a cell that can change.
 */
final class Box extends Transparent {
  final long key;
  final Tree left;
  final Tree right;

  Box(long key, Tree left, Tree right) {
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

  private static boolean isBox(Tree tree) {
    return !tree.isNil() && !tree.head().isNil() && tree.head().head().isNil();
  }

  /** The tree, as a {@code Box} if it is a box; null if it starts as one but is ill formed. */
  static @Nullable Tree packed(Tree tree) {
    return tree instanceof Box || tree instanceof Word || !isBox(tree) ? tree : packedInCells(tree);
  }

  private static @Nullable Tree packedInCells(Tree tree) {
    return tree.head().sameAs(Tree.TRUE) ? parse(tree) : null;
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
      return tree instanceof Box || isBox(tree);
    }
  }

  static final class Key extends MeasureJet {
    Key() {
      super("box-key");
    }

    @Override
    public long measure(Tree tree) {
      return keyOf(tree);
    }

    static long keyOf(Tree tree) {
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
      if (tree instanceof Box box) {
        if (store.isNil()) {
          return box.left;
        }
        Slots slots = Store.current(store);
        if (slots != null) {
          return slots.left(slots.find(box.key), box.left);
        }
      }
      return sideOfAny(true, store, tree);
    }
  }

  static final class Right extends Jet {
    Right() {
      super("box-right", 2);
    }

    @Override
    public @Nullable Tree apply(Tree store, Tree tree, Tree unused) {
      if (tree instanceof Box box) {
        if (store.isNil()) {
          return box.right;
        }
        Slots slots = Store.current(store);
        if (slots != null) {
          return slots.right(slots.find(box.key), box.right);
        }
      }
      return sideOfAny(false, store, tree);
    }
  }

  private static @Nullable Tree sideOfAny(boolean isLeft, Tree store, Tree tree) {
    Box box = tree instanceof Box itself ? itself : parse(tree);
    Tree sides = box == null ? null : Store.lookUp(store, box.key);
    if (box == null || sides == null) {
      return null;
    }
    if (sides.isNil()) {
      return isLeft ? box.left : box.right;
    }
    return isLeft ? sides.head() : sides.tail();
  }

  /** {@code (store,(box,sides))} gives the store in which the box has those sides. */
  static final class Change extends Jet {
    Change() {
      super("box-change", 3);
    }

    @Override
    public @Nullable Tree apply(Tree store, Tree tree, Tree sides) {
      long key = Key.keyOf(tree);
      return key == Word.NONE || sides.isNil()
          ? null
          : Store.with(store, key, sides.head(), sides.tail());
    }
  }

  /** {@code (store,(box,side))} changes one side, and keeps the other as it is now. */
  static final class ChangeSide extends Jet {
    private final boolean isLeft;

    ChangeSide(String name, boolean isLeft) {
      super(name, 3);
      this.isLeft = isLeft;
    }

    @Override
    public @Nullable Tree apply(Tree store, Tree tree, Tree side) {
      Tree later =
          store instanceof Store version && tree instanceof Box box
              ? version.withSide(box, isLeft, side)
              : null;
      return later != null ? later : changeAny(store, tree, side);
    }

    private @Nullable Tree changeAny(Tree store, Tree tree, Tree side) {
      Tree other = sideOfAny(!isLeft, store, tree);
      return other == null
          ? null
          : Store.with(store, Key.keyOf(tree), isLeft ? side : other, isLeft ? other : side);
    }
  }
}
