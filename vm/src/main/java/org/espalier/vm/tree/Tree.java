package org.espalier.vm.tree;

import org.jspecify.annotations.Nullable;

/**
 * The machine's only kind of value: nil, or a pair of trees. A tree cannot be seen to change.
 *
 * <p>A cell is 24 bytes: a header, two children and one slot for a cache. Allocation rate is the
 * machine's speed limit, so nothing else may be added.
 */
public class Tree {
  /**
   * Stands for a child that is not there: in nil, and in a packed tree. Its own children are
   * itself, so compiled code follows a whole path and tests only the end.
   */
  static final Tree MISSING = new Tree();

  /** The only nil; compare with {@code ==}. It is also false, zero and the empty list. */
  public static final Tree NIL = new Tree(MISSING, MISSING);

  /** {@code (nil,nil)}, the value that predicates give for true. */
  public static final Tree TRUE = new Tree(NIL, NIL);

  // Compiled code reads these directly. A tail is set late only in a list that is being built,
  // and a head is replaced only by an equal one.
  Tree head;
  Tree tail;

  // Races are benign: any memo written here is valid, and a lost one is only made again.
  @Nullable Memo memo;

  private Tree() {
    head = this;
    tail = this;
  }

  Tree(Tree head, Tree tail) {
    this.head = head;
    this.tail = tail;
  }

  public static Tree pair(Tree head, Tree tail) {
    return new Tree(head, tail);
  }

  /** For compiled code: the cell, or if there is none, a new one. */
  static Tree built(@Nullable Tree cell, Tree head, Tree tail) {
    return cell != null ? cell : new Tree(head, tail);
  }

  public static Tree of(boolean truth) {
    return truth ? TRUE : NIL;
  }

  public final boolean isNil() {
    return this == NIL;
  }

  /** The left side. Raises {@code invalid deconstruction} on nil. */
  public final Tree head() {
    Tree child = head;
    return child != MISSING ? child : Sides.head(this);
  }

  /** The right side. Raises {@code invalid deconstruction} on nil. */
  public final Tree tail() {
    Tree child = tail;
    return child != MISSING ? child : Sides.tail(this);
  }

  /** Structural equality, in time proportional to the cells in memory. */
  public final boolean sameAs(Tree other) {
    return this == other || (this != NIL && other != NIL && Equality.holds(this, other));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Tree tree && sameAs(tree);
  }

  /** Hashes the cells nearest the root only, so that it is quick on any tree. */
  @Override
  public final int hashCode() {
    return hash(8);
  }

  private int hash(int depth) {
    if (isNil() || depth == 0) {
      return isNil() ? 0 : 1;
    }
    return Integer.rotateLeft(head().hash(depth - 1) * 0x9e3779b1, 13) + tail().hash(depth - 1) + 1;
  }

  /** The tree as {@code (nil,(nil,nil))}, cut short with an ellipsis when it is long. */
  @Override
  public final String toString() {
    return appendTo(new StringBuilder()).toString();
  }

  private StringBuilder appendTo(StringBuilder text) {
    if (isNil() || text.length() > 1000) {
      return text.append(isNil() ? "nil" : "...");
    }
    return tail().appendTo(head().appendTo(text.append('(')).append(',')).append(')');
  }
}
