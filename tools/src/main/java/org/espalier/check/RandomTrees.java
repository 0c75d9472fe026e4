package org.espalier.check;

import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.pair;

import io.vavr.collection.List;
import java.util.Random;
import java.util.function.Supplier;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Tree;

/** Draws trees at random. */
public record RandomTrees(Random random) {
  /** A tree of any shape with exactly this many pairs. */
  public Tree ofWeight(int weight) {
    if (weight == 0) {
      return NIL;
    }
    int left = random.nextInt(weight);
    return pair(ofWeight(left), ofWeight(weight - 1 - left));
  }

  /** The kinds of tree that programs work on: numbers, strings, pairs, lists and matrices. */
  public Tree data(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 10)) {
      case 0, 1 -> ofWeight(random.nextInt(10));
      case 2 -> Naturals.of(random.nextInt(40));
      case 3 -> list(random.nextInt(4), () -> Characters.of('a' + random.nextInt(4)));
      case 4, 5 -> pair(data(depth - 1), data(depth - 1));
      case 6 -> matrix(random.nextInt(4), random.nextInt(4));
      default -> list(random.nextInt(9), () -> data(depth - 1));
    };
  }

  private Tree matrix(int rows, int columns) {
    return list(rows, () -> list(columns, () -> data(0)));
  }

  private static Tree list(int length, Supplier<Tree> item) {
    return List.fill(length, item).foldRight(NIL, Tree::pair);
  }
}
