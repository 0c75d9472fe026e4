package org.espalier.laws;

import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.vm.tree.Tree;

/** Writes the file of jets' code that {@code SharedCode} reads. */
final class NumberedPairs {
  private final Map<Tree, Integer> visited = new IdentityHashMap<>(Map.of(Tree.NIL, 0));
  private final Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();

  static byte[] of(Tree tree) {
    NumberedPairs pairs = new NumberedPairs();
    pairs.number(tree);
    ByteBuffer bytes = ByteBuffer.allocate(2 * Integer.BYTES * pairs.numbers.size());
    pairs.numbers.keySet().forEach(sides -> sides.forEach(bytes::putInt));
    return bytes.array();
  }

  private int number(Tree tree) {
    if (!visited.containsKey(tree)) {
      List<Integer> sides = List.of(number(tree.head()), number(tree.tail()));
      visited.put(tree, numbers.computeIfAbsent(sides, unused -> numbers.size() + 1));
    }
    return visited.get(tree);
  }
}
