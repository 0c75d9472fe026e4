package org.espalier.vm.jit;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an argument when code is compiled: it is any tree, one known tree, a pair of
 * shapes, or a fused list of two parts. Only the parts that may be any tree are passed, from left
 * to right.
 */
public final class Shape {
  public static final Shape ANY = new Shape(null, null, null, null, 1);

  /** A pair, passed as its two sides. */
  public static final Shape SIDES = pair(ANY, ANY);

  public final @Nullable Tree known;
  public final @Nullable Shape head;
  public final @Nullable Shape tail;
  public final @Nullable Fusion fusion;
  public final int parts;

  /** A hash of where the pairs are, which tells most shapes apart. */
  private final long outline;

  private Shape(
      @Nullable Tree known,
      @Nullable Shape head,
      @Nullable Shape tail,
      @Nullable Fusion fusion,
      int parts) {
    this.fusion = fusion;
    this.known = known;
    this.head = head;
    this.tail = tail;
    this.parts = parts;
    outline = head == null || tail == null ? 2 : outline(head.outline, tail.outline);
  }

  private static long outline(long head, long tail) {
    return head * 0x9e3779b97f4a7c15L + Long.rotateLeft(tail, 7);
  }

  /** {@code (f,x)}: the argument that {@code refer} and {@code recur} give to f. */
  public static Shape recursive(Tree f) {
    return pair(known(f), ANY);
  }

  public static Shape known(Tree tree) {
    return new Shape(tree, null, null, null, 0);
  }

  public static Shape fused(Fusion fusion) {
    return new Shape(null, null, null, fusion, 2);
  }

  public static Shape pair(Shape head, Shape tail) {
    return new Shape(null, head, tail, null, head.parts + tail.parts);
  }

  public boolean sameAs(@Nullable Shape other) {
    if (this == other) {
      return true;
    }
    if (other == null
        || outline != other.outline
        || known != other.known
        || fusion != other.fusion) {
      return false;
    }
    return (head == null || tail == null)
        ? other.head == null
        : head.sameAs(other.head) && tail.sameAs(other.tail);
  }

  public boolean hasFusion() {
    return fusion != null
        || (head != null && tail != null && (head.hasFusion() || tail.hasFusion()));
  }

  /** The argument that has these parts. */
  public Tree assemble(Tree... given) {
    return assemble(given, 0);
  }

  /** The same, without an array, for a shape of one part. */
  public Tree assembleOne(Tree part) {
    if (head == null || tail == null) {
      return known != null ? known : part;
    }
    return Tree.pair(head.assembleOne(part), tail.assembleOne(part));
  }

  private Tree assemble(Tree[] given, int first) {
    if (fusion != null) {
      return fusion.build(given[first], given[first + 1]);
    }
    if (head == null || tail == null) {
      return known != null ? known : given[first];
    }
    return Tree.pair(head.assemble(given, first), tail.assemble(given, first + head.parts));
  }

  /** The finest shape that fits whatever fits either this or the other. */
  public Shape meet(Shape other) {
    if (head == null || tail == null || other.head == null || other.tail == null) {
      return known != null && known == other.known ? this : ANY;
    }
    return pair(head.meet(other.head), tail.meet(other.tail));
  }
}
