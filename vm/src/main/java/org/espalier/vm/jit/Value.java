package org.espalier.vm.jit;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A tree as the compiler sees it. Values are compared by identity. */
abstract sealed class Value {
  final boolean is(Tree tree) {
    return this instanceof Constant constant && constant.tree == tree;
  }

  /** What to compare with nil, or with {@code Tree.MISSING}, so that nothing is built. */
  final Value witness() {
    return this instanceof Unboxed number
        ? number.tree
        : this instanceof Loose loose ? loose.whole : this;
  }

  /** A tree that is in a JVM local when the code runs. */
  static final class Local extends Value {
    final int slot;

    /** The pair that this was loaded from, if any, and from which side. */
    @Nullable Value source;

    boolean isHead;

    /** Set if this is a part of the method's argument. */
    @Nullable Demand demand;

    /** For a value that a loop never changes, its sides as they were loaded before the loop. */
    @Nullable Local earlyHead;

    @Nullable Local earlyTail;

    Local(int slot) {
      this.slot = slot;
    }
  }

  /**
   * What arithmetic gives: a {@code long}, and after it a local that is null. If the jet declined,
   * or the value is something else on some path, that local has the tree.
   */
  static final class Unboxed extends Value {
    static final int SLOTS = 3;

    final int slot;
    final Local tree;

    Unboxed(int slot) {
      this.slot = slot;
      tree = new Local(slot + 2);
    }
  }

  /** A tree that is known now. */
  static final class Constant extends Value {
    static final Constant NIL = new Constant(Tree.NIL, false);
    static final Constant TRUE = new Constant(Tree.TRUE, false);

    /** Stands for null, in a {@link Loose} pair. */
    static final Constant NOT_BUILT = new Constant(Tree.TRUE, false);

    final Tree tree;

    /** A function that may call itself is worth keeping known across calls. */
    final boolean isRecursive;

    Constant(Tree tree, boolean isRecursive) {
      this.tree = tree;
      this.isRecursive = isRecursive;
    }
  }

  /** A pair that is built only if it escapes. */
  static final class Pair extends Value {
    final Value head;
    final Value tail;

    Pair(Value head, Value tail) {
      this.head = head;
      this.tail = tail;
    }
  }

  /**
   * Any tree, held as its two sides so that a path which makes a new pair need not build it. Then
   * the whole is null. Otherwise the sides were loaded from it with no check, so either may be
   * {@code Tree.MISSING} until it is used.
   */
  static final class Loose extends Value {
    final Value whole;
    final Value head;
    final Value tail;

    Loose(Value whole, Value head, Value tail) {
      this.whole = whole;
      this.head = head;
      this.tail = tail;
    }
  }

  /** A list that is never built if it goes straight into a loop. It is as long as its second. */
  static final class Fused extends Value {
    final Fusion fusion;
    final Value first;
    final Value second;

    /** Whether this is what the method itself is walking, by calling itself on the tail. */
    final boolean isWalked;

    Fused(Fusion fusion, Value first, Value second, boolean isWalked) {
      this.fusion = fusion;
      this.first = first;
      this.second = second;
      this.isWalked = isWalked;
    }
  }
}
