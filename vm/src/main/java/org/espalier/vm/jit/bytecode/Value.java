package org.espalier.vm.jit.bytecode;

import org.espalier.vm.jit.Fusion;
import org.espalier.vm.jit.plan.Demand;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A tree as the compiler sees it. Values are compared by identity. */
public abstract sealed class Value {
  public final boolean is(Tree tree) {
    return this instanceof Constant constant && constant.tree == tree;
  }

  /** What to compare with nil, or with {@code Tree.MISSING}, so that nothing is built. */
  public final Value witness() {
    return this instanceof Unboxed number
        ? number.tree
        : this instanceof Loose loose ? loose.whole : this;
  }

  /** A tree that is in a JVM local when the code runs. */
  public static final class Local extends Value {
    public final int slot;

    /** The pair that this was loaded from, if any, and from which side. */
    public @Nullable Value source;

    public boolean isHead;

    /** Set if this is a part of the method's argument. */
    public @Nullable Demand demand;

    /** For a value that a loop never changes, its sides as they were loaded before the loop. */
    @Nullable Local earlyHead;

    @Nullable Local earlyTail;

    public Local(int slot) {
      this.slot = slot;
    }
  }

  /**
   * What arithmetic gives: a {@code long}, and after it a local that is null. If the jet declined,
   * or the value is something else on some path, that local has the tree.
   */
  public static final class Unboxed extends Value {
    static final int SLOTS = 3;

    public final int slot;
    public final Local tree;

    public Unboxed(int slot) {
      this.slot = slot;
      tree = new Local(slot + 2);
    }
  }

  /** A tree that is known now. */
  public static final class Constant extends Value {
    public static final Constant NIL = new Constant(Tree.NIL, false);
    public static final Constant TRUE = new Constant(Tree.TRUE, false);

    /** Stands for null, in a {@link Loose} pair. */
    public static final Constant NOT_BUILT = new Constant(Tree.TRUE, false);

    public final Tree tree;

    /** A function that may call itself is worth keeping known across calls. */
    public final boolean isRecursive;

    public Constant(Tree tree, boolean isRecursive) {
      this.tree = tree;
      this.isRecursive = isRecursive;
    }
  }

  /** A pair that is built only if it escapes. */
  public static final class Pair extends Value {
    public final Value head;
    public final Value tail;

    public Pair(Value head, Value tail) {
      this.head = head;
      this.tail = tail;
    }
  }

  /**
   * Any tree, held as its two sides so that a path which makes a new pair need not build it. Then
   * the whole is null. Otherwise the sides were loaded from it with no check, so either may be
   * {@code Tree.MISSING} until it is used.
   */
  public static final class Loose extends Value {
    public final Value whole;
    public final Value head;
    public final Value tail;

    public Loose(Value whole, Value head, Value tail) {
      this.whole = whole;
      this.head = head;
      this.tail = tail;
    }
  }

  /** A list that is never built if it goes straight into a loop. It is as long as its second. */
  public static final class Fused extends Value {
    public final Fusion fusion;
    public final Value first;
    public final Value second;

    /** Whether this is what the method itself is walking, by calling itself on the tail. */
    public final boolean isWalked;

    public Fused(Fusion fusion, Value first, Value second, boolean isWalked) {
      this.fusion = fusion;
      this.first = first;
      this.second = second;
      this.isWalked = isWalked;
    }
  }
}
