package org.espalier.vm.jit;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One place where code that is data is applied to a tuple. It remembers the two entries that it
 * last linked, so that the tuple goes in parts, as it does to code that is known. Races are benign.
 */
public final class CallSite {
  private final Linker linker;
  private final Shape shape;
  private @Nullable Entry last;
  private @Nullable Entry earlier;

  public CallSite(Linker linker, Shape shape) {
    this.linker = linker;
    this.shape = shape;
  }

  /** What takes the parts. */
  public Routine routineFor(Tree code, Context context) {
    Entry entry = last;
    if (entry == null || entry.code != code) {
      entry = earlier;
    }
    return entry != null && entry.code == code ? entry.routine : link(code, context);
  }

  private Routine link(Tree code, Context context) {
    Entry entry = code.isNil() ? context.applicationOf(code) : linker.entry(code, shape);
    if (!entry.shape.sameAs(shape)) {
      return new Assembling(entry.routine, shape);
    }
    earlier = last;
    last = entry;
    return entry.routine;
  }

  private static final class Assembling extends Routine {
    private final Routine whole;
    private final Shape shape;

    Assembling(Routine whole, Shape shape) {
      this.whole = whole;
      this.shape = shape;
    }

    @Override
    protected @Nullable Tree applyToAll(Context context, int depth, Tree... parts) {
      return whole.apply(context, depth, shape.assemble(parts));
    }
  }
}
