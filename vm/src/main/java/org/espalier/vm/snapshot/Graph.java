package org.espalier.vm.snapshot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.espalier.vm.tree.Streamed;
import org.espalier.vm.tree.Tree;

/**
 * The distinct subtrees of a tree, numbered so that children come first. The numbering depends on
 * the tree alone, and not on what happened to be shared in memory.
 */
public final class Graph {
  private static final int LEAF = -1;

  /** A pair of two earlier nodes, or a leaf. */
  public record Node(Tree tree, int head, int tail) {
    public boolean isLeaf() {
      return head == LEAF;
    }
  }

  /** Nil is first, and the whole tree last. */
  public final List<Node> nodes = new ArrayList<>();

  private final IdentityHashMap<Tree, Integer> visited = new IdentityHashMap<>();
  private final IdentityHashMap<Tree, Tree> tails = new IdentityHashMap<>();
  private final Map<Tree, Integer> leaves = new HashMap<>();
  private final Map<Long, Integer> pairs = new HashMap<>();

  /** Does not look inside the trees that count as leaves. */
  public Graph(Tree root, Predicate<Tree> isLeaf) {
    visited.put(Tree.NIL, add(new Node(Tree.NIL, LEAF, LEAF)));
    ArrayDeque<Tree> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Tree tree = pending.peek();
      if (visited.containsKey(tree)) {
        pending.pop();
      } else if (isLeaf.test(tree)) {
        visited.put(tree, leaves.computeIfAbsent(tree, leaf -> add(new Node(leaf, LEAF, LEAF))));
      } else {
        visitPair(tree, pending);
      }
    }
  }

  private void visitPair(Tree tree, ArrayDeque<Tree> pending) {
    Tree right = tree instanceof Streamed ? tails.computeIfAbsent(tree, Tree::tail) : tree.tail();
    Integer head = visited.get(tree.head());
    Integer tail = visited.get(right);
    if (head == null || tail == null) {
      pending.push(head == null ? tree.head() : right);
    } else {
      // Multiplying by an odd number keeps keys distinct and spreads their hash codes.
      long key = ((long) head << Integer.SIZE | tail) * 0x9e3779b97f4a7c15L;
      visited.put(tree, pairs.computeIfAbsent(key, unused -> add(new Node(tree, head, tail))));
    }
  }

  private int add(Node node) {
    nodes.add(node);
    return nodes.size() - 1;
  }
}
