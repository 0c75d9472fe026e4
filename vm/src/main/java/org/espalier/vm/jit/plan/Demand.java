package org.espalier.vm.jit.plan;

import org.espalier.vm.jit.Shape;
import org.jspecify.annotations.Nullable;

/** Records how far a method takes one of its parameters apart. */
public final class Demand {
  private @Nullable Demand head;
  private @Nullable Demand tail;

  /** Whether the method itself loads this part. */
  public boolean isLoaded;

  public @Nullable Demand loaded(boolean isHead) {
    Demand side = isHead ? head : tail;
    return side != null && side.isLoaded ? side : null;
  }

  /** Whether loads go at least three steps in. */
  public boolean isDeep() {
    return reaches(3);
  }

  private boolean reaches(int steps) {
    return steps == 0
        || (head != null && head.isLoaded && head.reaches(steps - 1))
        || (tail != null && tail.isLoaded && tail.reaches(steps - 1));
  }

  public Demand side(boolean isHead) {
    if (head == null || tail == null) {
      head = new Demand();
      tail = new Demand();
    }
    return isHead ? head : tail;
  }

  /** The offered shape without constants, and split no further than the method splits it. */
  public Shape limit(Shape offered) {
    if (head == null || tail == null || offered.head == null || offered.tail == null) {
      return Shape.ANY;
    }
    return Shape.pair(head.limit(offered.head), tail.limit(offered.tail));
  }
}
