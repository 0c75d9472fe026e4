package org.espalier.vm.library.common;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;

/** An entry of a sparse matrix. */
public record MatrixEntry(int row, int column, Tree value) {
  /** Reads a list of {@code ((row,column),value)}, whose indices must be within the sizes. */
  public static List<MatrixEntry> listOf(Tree triples, int rows, int columns, String message) {
    List<MatrixEntry> entries = new ArrayList<>();
    for (Tree triple : Lists.items(triples)) {
      Tree place = BadArguments.pair(BadArguments.pair(triple, message).head(), message);
      entries.add(
          new MatrixEntry(
              Indices.below(rows, place.head(), message),
              Indices.below(columns, place.tail(), message),
              triple.tail()));
    }
    return entries;
  }
}
