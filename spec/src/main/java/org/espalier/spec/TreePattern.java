package org.espalier.spec;

import io.vavr.collection.List;
import java.util.PrimitiveIterator;
import org.espalier.vm.tree.Tree;

/**
 * A pattern for trees, such as {@code (T,((F,k),0))}: {@code 0} is nil, {@code T} is (nil,nil), any
 * other capital is any tree but nil, and a small letter is any tree at all.
 */
sealed interface TreePattern {
  boolean fits(Tree tree);

  /** What the letters stand for in a tree that fits, from left to right. */
  List<Tree> operands(Tree tree);

  static TreePattern of(String pattern) {
    return read(pattern.replaceAll("[,)]", "").chars().iterator());
  }

  private static TreePattern read(PrimitiveIterator.OfInt pattern) {
    int next = pattern.nextInt();
    return switch (next) {
      case '(' -> new Pair(read(pattern), read(pattern));
      case '0' -> new Nil();
      case 'T' -> new Pair(new Nil(), new Nil());
      default -> new Letter(Character.isLowerCase(next));
    };
  }

  record Nil() implements TreePattern {
    @Override
    public boolean fits(Tree tree) {
      return tree.isNil();
    }

    @Override
    public List<Tree> operands(Tree tree) {
      return List.empty();
    }
  }

  record Letter(boolean mayBeNil) implements TreePattern {
    @Override
    public boolean fits(Tree tree) {
      return mayBeNil || !tree.isNil();
    }

    @Override
    public List<Tree> operands(Tree tree) {
      return List.of(tree);
    }
  }

  record Pair(TreePattern left, TreePattern right) implements TreePattern {
    @Override
    public boolean fits(Tree tree) {
      return !tree.isNil() && left.fits(tree.head()) && right.fits(tree.tail());
    }

    @Override
    public List<Tree> operands(Tree tree) {
      return left.operands(tree.head()).appendAll(right.operands(tree.tail()));
    }
  }
}
