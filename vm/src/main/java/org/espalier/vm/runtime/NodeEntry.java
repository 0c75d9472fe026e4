package org.espalier.vm.runtime;

import org.espalier.vm.jit.Context;
import org.espalier.vm.jit.Entry;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.jit.translate.Compiler;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** An entry that interprets a node, and counts its calls until it is worth compiling. */
public final class NodeEntry extends Entry {
  private static final int HOT = 1500;

  /** The bar for a second copy of code that is compiled already, which gains little. */
  private static final int VERY_HOT = 50_000;

  /** A call that interprets long lists counts for more, up to this. */
  private static final int MOST_FOR_ITEMS = 30;

  /** The further calls by which an entry shows that it is still hot. */
  private static final int STILL_HOT = 100;

  private static final int MOST_VARIANTS = 12;

  /** A call of so many nanoseconds shows that the results may be worth keeping. */
  private static final long COSTLY = 20_000;

  /** One call in so many is timed. */
  private static final int TIMED = 4;

  final Node node;
  private int calls;
  private int bar = HOT;
  private boolean isRequested;
  private boolean mayRecall;
  private int untilTimed = 2;
  private @Nullable Recall recall;

  /** The plain entry heads a chain of the node's entries for other shapes. */
  private @Nullable NodeEntry nextVariant;

  NodeEntry(Node node, Shape shape) {
    super(node.code, shape);
    this.node = node;
    isRequested = node.isQuickEnough();
  }

  /** One of the two entries that every caller can reach, which may come to recall its results. */
  static NodeEntry principal(Node node, Shape shape) {
    NodeEntry entry = new NodeEntry(node, shape);
    entry.mayRecall = true;
    return entry;
  }

  public boolean isHot() {
    return isRequested || recalls();
  }

  /** Whether compiled code should call this entry, rather than find a way round it. */
  boolean recalls() {
    Recall known = recall;
    return known != null && known.hasPaid();
  }

  /** Keeps the results of calls from now on, until that does not pay. */
  public void startRecalling() {
    mayRecall = false;
    NodeEntry worker = new NodeEntry(node, shape);
    worker.calls = Math.min(calls, HOT / 2);
    recall = new Recall(this, worker);
  }

  /** A loop goes before the parts of its body, which are called about as often. */
  long urgency() {
    return shape == Shape.ANY ? calls : 2L * calls;
  }

  void dismiss() {
    bar = calls + STILL_HOT;
    isRequested = false;
  }

  /** The entry for another shape, or this plain one if there are too many. */
  public NodeEntry variant(Shape wanted) {
    for (NodeEntry entry = this; entry != null; entry = entry.nextVariant) {
      if (entry.shape.sameAs(wanted)) {
        return entry;
      }
    }
    return addVariant(wanted);
  }

  private synchronized NodeEntry addVariant(Shape wanted) {
    NodeEntry entry = this;
    for (int count = 0; !entry.shape.sameAs(wanted); count++) {
      if (count == MOST_VARIANTS) {
        return this;
      }
      if (entry.nextVariant == null) {
        entry.nextVariant = new NodeEntry(node, wanted);
      }
      entry = entry.nextVariant;
    }
    return entry;
  }

  @Override
  public @Nullable Tree apply(Context context, int depth, Tree a) {
    if (forwards(context)) {
      return routine.apply(context, depth, a);
    }
    Strand strand = (Strand) context;
    if (strand.tier == Tiering.ADAPTIVE) {
      Recall known = recall;
      if (known != null) {
        return known.pays() ? known.apply(strand, depth, a) : retire(known, strand, depth, a);
      }
      if (mayRecall && --untilTimed <= 0) {
        return timed(strand, depth, a);
      }
    }
    return warmUp(strand, depth, shape.assembleOne(a));
  }

  private @Nullable Tree timed(Strand strand, int depth, Tree a) {
    untilTimed = TIMED;
    long start = strand.run.now();
    Tree result = warmUp(strand, depth + 1, shape.assembleOne(a));
    if (strand.run.now() - start >= COSTLY && mayRecall && !isRequested) {
      startRecalling();
    }
    return result;
  }

  /** Takes back the work from a recall that has not paid. A compiled worker serves meanwhile. */
  private @Nullable Tree retire(Recall spent, Strand strand, int depth, Tree a) {
    spent.close(strand);
    if (!spent.worker.isCompiled()) {
      calls = spent.worker.calls;
      recall = null;
    } else {
      count(strand, Math.max(VERY_HOT, bar));
    }
    return spent.worker.routine.apply(strand, depth + 1, a);
  }

  /** Counts a call that was answered for this entry. */
  void countCall(Strand strand) {
    if (!isRequested) {
      count(strand, bar);
    }
  }

  private void count(Strand strand, int enough) {
    if (++calls >= enough && !isRequested) {
      isRequested = true;
      CompilerThread.request(this, strand.linker());
    }
  }

  @Override
  protected @Nullable Tree applyToAll(Context context, int depth, Tree... parts) {
    return forwards(context)
        ? routine.spread(context, depth + 1, parts)
        : warmUp((Strand) context, depth, shape.assemble(parts));
  }

  private boolean forwards(Context context) {
    return isCompiled() && ((Strand) context).tier != Tiering.INTERPRETER;
  }

  private @Nullable Tree warmUp(Strand strand, int depth, Tree argument) {
    if (strand.tier == Tiering.INTERPRETER) {
      return interpret(strand, depth, argument);
    }
    boolean hasStandIn = node.isHot() && node.plain().isCompiled();
    if (strand.tier == Tiering.COMPILER) {
      compileNow(strand);
    }
    count(strand, hasStandIn ? Math.max(VERY_HOT, bar) : bar);
    if (hasStandIn) {
      return node.plain().routine.apply(strand, depth, argument);
    }
    int itemsBefore = strand.itemsInterpreted;
    Tree result = interpret(strand, depth, argument);
    calls += Math.min((strand.itemsInterpreted - itemsBefore) >>> 3, MOST_FOR_ITEMS);
    return result;
  }

  void compileNow(Strand strand) {
    if (!isCompiled() && !isRequested) {
      isRequested = true;
      Compiler.compile(this, strand.linker());
    }
  }

  @Override
  public @Nullable Tree interpret(Context context, int depth, Tree argument) {
    Strand strand = (Strand) context;
    strand.checkCancelled();
    return node.eval(argument, strand, depth);
  }
}
