package org.espalier.vm.runtime;

import org.espalier.vm.jit.Shape;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One cell of code, decoded. It lives in the cell's memo. Its operands are decoded when they first
 * run, since most of a large program never does. Races on its caches are benign.
 */
public abstract class Node extends Memo {
  /** Shared code of at least this many cells is worth compiling by itself. */
  private static final int LARGE = 200;

  public final Tree code;

  /** Whether this has run as an operand of more than one node. */
  public boolean isShared;

  /** Whether this has been too deep for a stepper's attempt on the JVM's stack. */
  boolean goesDeep;

  private boolean isLarge;
  private @Nullable NodeEntry plain;
  private @Nullable NodeEntry recursive;

  protected Node(Tree code) {
    this.code = code;
  }

  /** Applies this on the JVM's stack. Null means that a tail call waits in the strand. */
  public abstract @Nullable Tree eval(Tree x, Strand strand, int depth);

  /** Makes one reduction on the heap. */
  protected abstract void step(Tree x, Stepper stepper);

  /** Applies this where the value is needed. */
  public final Tree value(Tree x, Strand strand, int depth) {
    if (this instanceof StraightField field) {
      return Pointer.follow(field.path, x); // Half of all operands are these: spare the dispatch.
    }
    Tree result = eval(x, strand, depth);
    return result != null ? result : strand.finish(depth);
  }

  /** The entry that takes the whole argument. */
  public final NodeEntry plain() {
    NodeEntry known = plain;
    return known != null ? known : (plain = NodeEntry.principal(this, Shape.ANY));
  }

  /** The entry that takes x and applies this to {@code (code,x)}. */
  public final NodeEntry recursive() {
    NodeEntry known = recursive;
    return known != null ? known : (recursive = NodeEntry.principal(this, Shape.recursive(code)));
  }

  /** Whether compiling this by itself would gain nothing. */
  public final boolean isQuickEnough() {
    return this instanceof Primitive && !(this instanceof Selection);
  }

  /** Whether calls must go through the two entries above, where results are kept. */
  public final boolean recalls() {
    return (plain != null && plain.recalls()) || (recursive != null && recursive.recalls());
  }

  public final boolean isHot() {
    return plain != null && plain.isHot();
  }

  /** What a further parent should call: this, or if it is large, a way into its compiled form. */
  public final Node share() {
    if (!isShared) {
      isShared = true;
      isLarge = !(this instanceof Primitive) && after(LARGE, code) < 0;
    }
    return isLarge ? new Subroutine(this) : this;
  }

  private static int after(int room, Tree tree) {
    return room < 0 || tree.isNil() ? room : after(after(room - 1, tree.head()), tree.tail());
  }
}
