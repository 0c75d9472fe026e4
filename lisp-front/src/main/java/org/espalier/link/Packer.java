package org.espalier.link;

import static org.espalier.vm.code.Code.IDENTITY;
import static org.espalier.vm.code.Code.LEFT;
import static org.espalier.vm.code.Code.RIGHT;
import static org.espalier.vm.code.Code.compose;
import static org.espalier.vm.code.Code.conditional;
import static org.espalier.vm.code.Code.constant;
import static org.espalier.vm.code.Code.couple;
import static org.espalier.vm.tree.Tree.NIL;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.snapshot.Graph;
import org.espalier.vm.tree.Tree;

/**
 * Turns a program that shares into one that first builds it. Each shared part is made once and
 * assigned to a place in a store, from which later parts take it. The machine's own {@code couple},
 * {@code field} and {@code assign} do all the work, so it is quick on any avram.
 */
public final class Packer {
  // In cells: what it costs to point to a part that is seldom used, and to put one in the store.
  private static final int POINTING = 21;
  private static final int STORING = 24;

  /** A program with fewer cells than this, unfolded, is stored as it is. */
  private static final long WORTH_PACKING = 50_000;

  private final List<Graph.Node> nodes;

  private Packer(Tree program) {
    nodes = new Graph(program, tree -> false).nodes;
  }

  /** A program that is applied once. */
  public static Tree forOneRun(Tree program) {
    Packer packer = new Packer(program);
    return packer.isSmall() ? program : applying(packer.builder(), IDENTITY);
  }

  /** A byte transducer. It builds the program in its first step and keeps it in its state. */
  public static Tree forTransducer(Tree program) {
    Packer packer = new Packer(program);
    if (packer.isSmall()) {
      return program;
    }
    // ((program, state), byte) becomes (program, (state, byte)), and nil (program, nil).
    Tree separate =
        conditional(
            IDENTITY,
            couple(compose(LEFT, LEFT), couple(compose(RIGHT, LEFT), RIGHT)),
            couple(packer.builder(), IDENTITY));
    // (program, (state, output)) becomes ((program, state), output).
    Tree rejoin =
        conditional(
            RIGHT,
            couple(couple(LEFT, compose(LEFT, RIGHT)), compose(RIGHT, RIGHT)),
            constant(NIL));
    return compose(rejoin, compose(couple(LEFT, applying(LEFT, RIGHT)), separate));
  }

  private static Tree applying(Tree function, Tree argument) {
    return compose(
        Code.META, couple(couple(couple(function, constant(RIGHT)), constant(NIL)), argument));
  }

  private boolean isSmall() {
    long[] weights = new long[nodes.size()];
    for (int i = 1; i < weights.length; i++) {
      weights[i] =
          Math.min(WORTH_PACKING, 1 + weights[nodes.get(i).head()] + weights[nodes.get(i).tail()]);
    }
    return weights[weights.length - 1] < WORTH_PACKING;
  }

  /** Code that gives the program, whatever its argument. */
  private Tree builder() {
    int[] mentions = mentions();
    Tree[] places = Places.forCounts(mentions);
    List<Tree> steps = new ArrayList<>(List.of(constant(NIL)));
    // How to get each node from the store; null where it has no shared part, and so is a constant.
    Tree[] getters = new Tree[nodes.size()];
    for (int i = 1; i < getters.length; i++) {
      Graph.Node node = nodes.get(i);
      if (getters[node.head()] != null || getters[node.tail()] != null) {
        getters[i] = couple(getter(getters, node.head()), getter(getters, node.tail()));
      }
      if (mentions[i] > 0) {
        steps.add(Code.assign(places[i], getter(getters, i)));
        getters[i] = Code.field(places[i]);
      }
    }
    steps.add(getter(getters, getters.length - 1));
    return inOrder(steps);
  }

  private Tree getter(Tree[] getters, int node) {
    return getters[node] != null ? getters[node] : constant(nodes.get(node).tree());
  }

  /** How often each node's place is written in the file; 0 for a node that is cheaper to repeat. */
  private int[] mentions() {
    int[] uses = new int[nodes.size()];
    for (Graph.Node node : nodes.subList(1, nodes.size())) {
      uses[node.head()]++;
      uses[node.tail()]++;
    }
    int[] mentions = new int[nodes.size()];
    long[] sizes = new long[nodes.size()];
    for (int i = 1; i < sizes.length; i++) {
      long size = 1 + sizes[nodes.get(i).head()] + sizes[nodes.get(i).tail()];
      int pointing = POINTING - (Integer.SIZE - Integer.numberOfLeadingZeros(uses[i]));
      boolean pays = (uses[i] - 1) * size > (long) uses[i] * pointing + STORING;
      mentions[i] = pays ? uses[i] + 1 : 0;
      sizes[i] = pays ? pointing : size;
    }
    return mentions;
  }

  private static Tree inOrder(List<Tree> steps) {
    int half = steps.size() / 2;
    return half == 0
        ? steps.get(0)
        : compose(inOrder(steps.subList(half, steps.size())), inOrder(steps.subList(0, half)));
  }
}
