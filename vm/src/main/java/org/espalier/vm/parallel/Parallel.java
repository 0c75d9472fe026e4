package org.espalier.vm.parallel;

import java.util.Arrays;
import java.util.List;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.NodeEntry;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.traversal.Traversal;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code note(f,'par') x = f x}, on all cores if f is a map, a reduction, a sort or a couple. The
 * applications are the very ones that the sequential rule makes.
 */
public final class Parallel {
  private static final Tree PAR = Text.of("par");
  private static final Tree NPAR = Text.of("npar");

  private Parallel() {}

  /** Whether a note asks for this: its comment is one of the words, or a pair that begins so. */
  public static boolean isAskedBy(Tree note) {
    Tree comment = Combinator.NOTE.operand(note, 1);
    return switch (Combinator.of(Combinator.NOTE.operand(note, 0))) {
      case MAP, REDUCE, SORT, COUPLE ->
          isWord(comment) || (!comment.isNil() && isWord(comment.head()));
      default -> false;
    };
  }

  private static boolean isWord(Tree tree) {
    return tree.sameAs(PAR) || tree.sameAs(NPAR);
  }

  /** The value, or null if the sequential rule must find it. */
  public static @Nullable Tree apply(Node f, Tree x, Strand strand, int depth) {
    boolean isShort = f instanceof Traversal && (x.isNil() || x.tail().isNil());
    if (isShort || !Batch.hasFreeCore() || !strand.mayFork()) {
      return null;
    }
    try {
      return f instanceof Traversal traversal
          ? traverse(traversal, Lists.items(x), strand, depth)
          : couple(f.code, x, strand, depth);
    } catch (Strand.Abandoned | OutOfMemoryError needsOrder) {
      // Effects must come in order, and tasks that fill the heap together may fit one by one.
      strand.beforeEffect();
      return null;
    }
  }

  private static Tree couple(Tree code, Tree x, Strand parent, int depth) {
    Batch.Task side =
        (i, strand, at) ->
            strand.valueOf(strand.applicationOf(Combinator.COUPLE.operand(code, i)), x, at);
    Tree[] sides = Batch.run(parent, depth, 2, side);
    return Tree.pair(sides[0], sides[1]);
  }

  private static Tree traverse(Traversal traversal, List<Tree> items, Strand parent, int depth) {
    NodeEntry function = traversal.function().plain();
    if (Combinator.of(traversal.code) == Combinator.MAP) {
      Batch.Task item = (i, strand, at) -> strand.valueOf(function, items.get(i), at);
      return Lists.of(Batch.run(parent, depth, items.size(), item));
    }
    if (traversal instanceof Combiner sort) {
      items.replaceAll(Lists::of);
      return rounds(items, sort, parent, depth);
    }
    return rounds(
        items, (a, b, strand, at) -> strand.valueOf(function, Tree.pair(a, b), at), parent, depth);
  }

  /** Combines items two by two, an odd one being kept at the end, until one is left. */
  private static Tree rounds(List<Tree> items, Combiner combiner, Strand parent, int depth) {
    Tree[] round = items.toArray(new Tree[0]);
    while (round.length > 1) {
      Tree[] from = round;
      Batch.Task two =
          (i, strand, at) -> combiner.combine(from[2 * i], from[2 * i + 1], strand, at);
      round = Arrays.copyOf(Batch.run(parent, depth, from.length / 2, two), (from.length + 1) / 2);
      if (from.length % 2 == 1) {
        round[round.length - 1] = from[from.length - 1];
      }
    }
    return round[0];
  }
}
