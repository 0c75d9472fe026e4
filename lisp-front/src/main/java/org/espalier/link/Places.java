package org.espalier.link;

import static org.espalier.vm.tree.Tree.NIL;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Tree;

/**
 * Chooses pointers into a store by Huffman's method, so that those written most often are short.
 */
final class Places {
  private Places() {}

  /** A pointer for each index whose count is above 0. */
  static Tree[] forCounts(int[] counts) {
    // Indexes beyond the counts are the forks.
    long[] weights = new long[2 * counts.length];
    int[] parents = new int[weights.length];
    boolean[] isRight = new boolean[weights.length];
    PriorityQueue<Integer> roots =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(i -> weights[i]).thenComparing(i -> i));
    for (int i = 0; i < counts.length; i++) {
      weights[i] = counts[i];
      if (counts[i] > 0) {
        roots.add(i);
      }
    }
    for (int fork = counts.length; roots.size() > 1; fork++) {
      int left = roots.remove();
      int right = roots.remove();
      parents[left] = fork;
      parents[right] = fork;
      isRight[right] = true;
      weights[fork] = weights[left] + weights[right];
      roots.add(fork);
    }
    Tree[] pointers = new Tree[counts.length];
    for (int i = 0; i < counts.length; i++) {
      pointers[i] = Code.HERE;
      for (int at = i; parents[at] != 0; at = parents[at]) {
        pointers[i] = isRight[at] ? Tree.pair(NIL, pointers[i]) : Tree.pair(pointers[i], NIL);
      }
    }
    return pointers;
  }
}
