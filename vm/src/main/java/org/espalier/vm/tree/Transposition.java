package org.espalier.vm.tree;

/** Turns a list of rows into the list of their columns. */
public final class Transposition {
  private Transposition() {}

  /** Raises {@code invalid transpose} unless the rows are of one length. */
  public static Tree of(Tree x) {
    boolean isTwoRows = !x.isNil() && !x.tail().isNil() && x.tail().tail().isNil();
    return isTwoRows ? zip(x.head(), x.tail().head()) : ofAny(x);
  }

  /** Raises what {@link #zip} would, and builds nothing. */
  public static void requireOneLength(Tree upper, Tree lower) {
    for (Tree a = upper, b = lower; a != b; a = a.tail(), b = b.tail()) {
      if (a.isNil() || b.isNil()) {
        throw MachineError.TRANSPOSE.raise();
      }
    }
  }

  /** The columns of two rows. */
  public static Tree zip(Tree upper, Tree lower) {
    ListBuilder columns = new ListBuilder();
    Tree a = upper;
    Tree b = lower;
    for (; !a.isNil() && !b.isNil(); a = a.tail(), b = b.tail()) {
      columns.add(Tree.pair(a.head(), Tree.pair(b.head(), Tree.NIL)));
    }
    if (a != b) {
      throw MachineError.TRANSPOSE.raise();
    }
    return columns.build();
  }

  private static Tree ofAny(Tree x) {
    Tree[] rows = new Tree[Lists.length(x)];
    Tree rest = x;
    for (int i = 0; i < rows.length; i++, rest = rest.tail()) {
      rows[i] = rest.head();
    }
    ListBuilder columns = new ListBuilder();
    while (rows.length > 0 && !rows[0].isNil()) {
      columns.add(takeColumn(rows));
    }
    for (Tree row : rows) {
      if (!row.isNil()) {
        throw MachineError.TRANSPOSE.raise();
      }
    }
    return columns.build();
  }

  private static Tree takeColumn(Tree[] rows) {
    Tree column = Tree.NIL;
    for (int i = rows.length - 1; i >= 0; i--) {
      Tree row = rows[i];
      if (row.isNil()) {
        throw MachineError.TRANSPOSE.raise();
      }
      column = Tree.pair(row.head(), column);
      rows[i] = row.tail();
    }
    return column;
  }
}
