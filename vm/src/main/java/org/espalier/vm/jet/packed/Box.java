package org.espalier.vm.jet.packed;

import org.espalier.vm.tree.Transparent;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code (true,(key,(left,right)))} as one object. A {@link Store} may have a pair under the key,
 * which then stands for the two sides: that is how a program models a cell that can change.
 */
public final class Box extends Transparent {
  public final long key;
  public final Tree left;
  public final Tree right;

  public Box(long key, Tree left, Tree right) {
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
  public static @Nullable Box parse(Tree tree) {
    if (tree.isNil() || tree.tail().isNil() || tree.tail().tail().isNil()) {
      return null;
    }
    long key = Word.valueOf(tree.tail().head());
    Tree sides = tree.tail().tail();
    return key == Word.NONE ? null : new Box(key, sides.head(), sides.tail());
  }

  public static boolean isBox(Tree tree) {
    return !tree.isNil() && !tree.head().isNil() && tree.head().head().isNil();
  }

  /** The tree, as a {@code Box} if it is a box; null if it starts as one but is ill formed. */
  public static @Nullable Tree packed(Tree tree) {
    return tree instanceof Box || tree instanceof Word || !isBox(tree) ? tree : packedInCells(tree);
  }

  private static @Nullable Tree packedInCells(Tree tree) {
    return tree.head().sameAs(Tree.TRUE) ? parse(tree) : null;
  }

  /** {@link Word#NONE} if the tree is no box. */
  public static long keyOf(Tree tree) {
    return tree instanceof Box box ? box.key : keyInCells(tree);
  }

  private static long keyInCells(Tree tree) {
    Box box = parse(tree);
    return box == null ? Word.NONE : box.key;
  }
}
