package org.espalier.vm.runtime;

import org.espalier.vm.jit.Compiler;
import org.espalier.vm.jit.Context;
import org.espalier.vm.jit.Entry;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** An entry that interprets a node, and counts its calls until it is worth compiling. */
public final class NodeEntry extends Entry {
  private static final int HOT = 1500;

  /** The bar for a second shape of code that is compiled already, which gains little. */
  private static final int VERY_HOT = 50_000;

  /** A call that interprets long lists counts for more, up to this. */
  private static final int MOST_FOR_ITEMS = 30;

  /** The further calls by which an entry shows that it is still hot. */
  private static final int STILL_HOT = 100;

  private static final int MOST_VARIANTS = 12;

  final Node node;
  private int calls;
  private int bar = HOT;
  private boolean isRequested;

  /** The plain entry heads a chain of the node's entries for other shapes. */
  private @Nullable NodeEntry nextVariant;

  NodeEntry(Node node, Shape shape) {
    super(node.code, shape);
    this.node = node;
    isRequested = node.isQuickEnough();
  }

  public boolean isHot() {
    return isRequested;
  }

  /** A loop goes before the parts of its body, which are called about as often. */
  long urgency() {
    return this == node.plain() ? calls : 2L * calls;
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
    return forwards(context)
        ? routine.apply(context, depth, a)
        : warmUp((Strand) context, depth, shape.assembleOne(a));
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
    calls++;
    if (!isRequested && strand.tier == Tiering.COMPILER) {
      compileNow(strand);
    } else if (!isRequested && calls >= (hasStandIn ? Math.max(VERY_HOT, bar) : bar)) {
      isRequested = true;
      CompilerThread.request(this, strand.linker());
    }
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
