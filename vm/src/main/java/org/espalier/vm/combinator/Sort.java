package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.jit.Entry;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.parallel.Combiner;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.traversal.Traversal;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code sort(p) list} merges runs two by two, in the order of {@link Reduce}. A merge takes the
 * left item when {@code p (left,right)} is not nil.
 */
final class Sort extends Traversal implements Combiner {
  private @Nullable Entry onSides;

  Sort(Tree code) {
    super(code);
  }

  @Override
  protected Node decodeFunction() {
    return Decoder.node(Combinator.SORT.operand(code, 0));
  }

  @Override
  protected Walk walk(Tree x) {
    return new Merging(x, 1);
  }

  @Override
  public Tree traverse(Tree x, Strand strand, int depth) {
    return x.isNil() || x.tail().isNil() ? x : super.traverse(x, strand, depth);
  }

  /** Merges two runs, the left being at least as long as the right. */
  @Override
  public Tree combine(Tree left, Tree right, Strand strand, int depth) {
    return drive(new Merging(Lists.cat(left, right), Lists.length(left)), strand, depth);
  }

  /** A loop of its own, where HotSpot knows the kind of walk and so need not call it. */
  @Override
  public Tree drive(Walk walk, Strand strand, int depth) {
    Merging merging = (Merging) walk;
    while (!merging.isSorted()) {
      merging.accept(strand.valueOf(onSides(strand), merging.left(), merging.right(), depth + 1));
    }
    return merging.result();
  }

  private Entry onSides(Strand strand) {
    Entry known = onSides;
    return known != null
        ? known
        : (onSides = strand.linker().entry(Combinator.SORT.operand(code, 0), Shape.SIDES));
  }

  /** Each round merges the runs of places in {@code from} into runs twice as wide. */
  private static final class Merging extends Walk {
    private final Tree[] items;
    private int[] from;
    private int[] to;
    private int width;
    private int left;
    private int leftEnd;
    private int right;
    private int rightEnd;
    private int merged;

    Merging(Tree list, int width) {
      this.width = width;
      items = new Tree[Lists.length(list)];
      from = new int[items.length];
      to = new int[items.length];
      Tree rest = list;
      for (int i = 0; i < items.length; i++, rest = rest.tail()) {
        items[i] = rest.head();
        from[i] = i;
      }
      takeRuns();
    }

    boolean isSorted() {
      return width >= items.length;
    }

    Tree left() {
      return items[from[left]];
    }

    Tree right() {
      return items[from[right]];
    }

    @Override
    protected @Nullable Tree next() {
      return isSorted() ? null : Tree.pair(left(), right());
    }

    @Override
    protected void accept(Tree result) {
      to[merged++] = from[result.isNil() ? right++ : left++];
      if (left == leftEnd || right == rightEnd) {
        copy(left, leftEnd);
        copy(right, rightEnd);
        if (items.length - merged <= width) {
          endRound();
        }
        takeRuns();
      }
    }

    private void copy(int start, int end) {
      for (int i = start; i < end; i++) {
        to[merged++] = from[i];
      }
    }

    private void endRound() {
      copy(merged, items.length);
      int[] spare = from;
      from = to;
      to = spare;
      merged = 0;
      width = width > items.length / 2 ? items.length : 2 * width;
    }

    private void takeRuns() {
      left = merged;
      leftEnd = left + width;
      right = leftEnd;
      rightEnd = right + Math.min(width, items.length - right);
    }

    @Override
    protected Tree result() {
      Tree list = Tree.NIL;
      for (int i = items.length - 1; i >= 0; i--) {
        list = Tree.pair(items[from[i]], list);
      }
      return list;
    }
  }
}
