package org.espalier.vm.jet.table;

import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.MeasureJet;
import org.espalier.vm.jet.TestJet;
import org.espalier.vm.jet.packed.Box;
import org.espalier.vm.jet.packed.Slots;
import org.espalier.vm.jet.packed.Store;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that make, read and change one {@link Box}. */
final class Boxes {
  private Boxes() {}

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
      return tree instanceof Box || Box.isBox(tree);
    }
  }

  static final class Key extends MeasureJet {
    Key() {
      super("box-key");
    }

    @Override
    public long measure(Tree tree) {
      return Box.keyOf(tree);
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
    Box box = tree instanceof Box itself ? itself : Box.parse(tree);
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
      long key = Box.keyOf(tree);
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
          : Store.with(store, Box.keyOf(tree), isLeft ? side : other, isLeft ? other : side);
    }
  }
}
