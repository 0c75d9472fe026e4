package org.espalier.vm.jit.translate;

import org.espalier.vm.jit.bytecode.Facts;
import org.espalier.vm.jit.bytecode.Value;
import org.espalier.vm.jit.bytecode.Value.Loose;
import org.espalier.vm.jit.bytecode.Value.Pair;
import org.espalier.vm.jit.bytecode.Value.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * How a variable is held where paths meet: as a tree, as an unboxed integer, or as a {@link Loose}
 * pair. Any tree can be held in any layout, so the choice affects only the speed.
 */
final class Layout {
  static final Layout TREE = new Layout(null, null);
  static final Layout NUMBER = new Layout(null, null);

  private static final int MOST_PAIRS = 20;

  final @Nullable Layout head;
  final @Nullable Layout tail;
  final int pairs;

  private Layout(@Nullable Layout head, @Nullable Layout tail) {
    this.head = head;
    this.tail = tail;
    pairs = head == null || tail == null ? 0 : 1 + head.pairs + tail.pairs;
  }

  /** The layout that holds a value with nothing more built. */
  static Layout of(Value value, Facts facts) {
    return of(value, facts, MOST_PAIRS);
  }

  private static Layout of(Value value, Facts facts, int room) {
    if (value instanceof Unboxed) {
      return NUMBER;
    }
    if (room > 0 && value instanceof Loose loose) {
      return of(loose.head, loose.tail, facts, room);
    }
    if (room > 0 && value instanceof Pair pair && facts.find(Facts.Kind.SAME_AS, pair) == null) {
      return of(pair.head, pair.tail, facts, room);
    }
    return TREE;
  }

  private static Layout of(Value head, Value tail, Facts facts, int room) {
    Layout right = of(tail, facts, room - 1);
    return new Layout(of(head, facts, room - 1 - right.pairs), right);
  }

  /** The layout that suits whatever suits this or the other, unless that would be too large. */
  Layout with(Layout other) {
    Layout both = union(other);
    return both.pairs <= 2 * MOST_PAIRS ? both : this;
  }

  private Layout union(Layout other) {
    if (head == null || tail == null) {
      return other == TREE ? this : other;
    }
    return other.head == null || other.tail == null
        ? this
        : new Layout(head.union(other.head), tail.union(other.tail));
  }
}
