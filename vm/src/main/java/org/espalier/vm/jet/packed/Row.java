package org.espalier.vm.jet.packed;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.tree.Transparent;
import org.espalier.vm.tree.Tree;

/** A table, in the shape of {@link TableCells}, whose keys are the indexes of an array. */
public final class Row extends Transparent {
  public final Tree[] items;

  private Row(Tree[] items) {
    super(Tree.of(items.length > 1));
    this.items = items;
  }

  /** The row that holds this array, which must not change afterwards. */
  public static Tree of(Tree[] items) {
    return items.length == 0 ? Tree.NIL : new Row(items);
  }

  @Override
  protected Tree unpack() {
    List<TableCells.Entry> entries = new ArrayList<>();
    for (int i = 0; i < items.length; i++) {
      entries.add(new TableCells.Entry(i, items[i]));
    }
    return TableCells.of(entries);
  }
}
