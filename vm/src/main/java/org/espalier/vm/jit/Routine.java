package org.espalier.vm.jit;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Applies one piece of code to an argument that comes in parts, as a {@link Shape} lays them out. A
 * null result means that a tail call waits in the context. A generated class overrides the methods
 * for the shapes that it was compiled for.
 */
public abstract class Routine {
  public static final int MOST_PARTS = 10;

  protected Routine() {}

  /** Serves the methods that are not overridden. */
  protected @Nullable Tree applyToAll(Context context, int depth, Tree... parts) {
    throw new IllegalStateException("not compiled for " + parts.length + " parts");
  }

  /** Calls the method for so many parts. */
  public final @Nullable Tree spread(Context context, int depth, Tree... p) {
    return switch (p.length) {
      case 1 -> apply(context, depth, p[0]);
      case 2 -> apply(context, depth, p[0], p[1]);
      case 3 -> apply(context, depth, p[0], p[1], p[2]);
      case 4 -> apply(context, depth, p[0], p[1], p[2], p[3]);
      case 5 -> apply(context, depth, p[0], p[1], p[2], p[3], p[4]);
      case 6 -> apply(context, depth, p[0], p[1], p[2], p[3], p[4], p[5]);
      case 7 -> apply(context, depth, p[0], p[1], p[2], p[3], p[4], p[5], p[6]);
      case 8 -> apply(context, depth, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]);
      case 9 -> apply(context, depth, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
      default -> apply(context, depth, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9]);
    };
  }

  public @Nullable Tree apply(Context context, int depth, Tree a) {
    return applyToAll(context, depth, a);
  }

  public @Nullable Tree apply(Context context, int depth, Tree a, Tree b) {
    return applyToAll(context, depth, a, b);
  }

  public @Nullable Tree apply(Context context, int depth, Tree a, Tree b, Tree c) {
    return applyToAll(context, depth, a, b, c);
  }

  public @Nullable Tree apply(Context context, int depth, Tree a, Tree b, Tree c, Tree d) {
    return applyToAll(context, depth, a, b, c, d);
  }

  public @Nullable Tree apply(Context context, int depth, Tree a, Tree b, Tree c, Tree d, Tree e) {
    return applyToAll(context, depth, a, b, c, d, e);
  }

  public @Nullable Tree apply(
      Context context, int depth, Tree a, Tree b, Tree c, Tree d, Tree e, Tree f) {
    return applyToAll(context, depth, a, b, c, d, e, f);
  }

  public @Nullable Tree apply(
      Context context, int depth, Tree a, Tree b, Tree c, Tree d, Tree e, Tree f, Tree g) {
    return applyToAll(context, depth, a, b, c, d, e, f, g);
  }

  public @Nullable Tree apply(
      Context context, int depth, Tree a, Tree b, Tree c, Tree d, Tree e, Tree f, Tree g, Tree h) {
    return applyToAll(context, depth, a, b, c, d, e, f, g, h);
  }

  public @Nullable Tree apply(
      Context context,
      int depth,
      Tree a,
      Tree b,
      Tree c,
      Tree d,
      Tree e,
      Tree f,
      Tree g,
      Tree h,
      Tree i) {
    return applyToAll(context, depth, a, b, c, d, e, f, g, h, i);
  }

  public @Nullable Tree apply(
      Context context,
      int depth,
      Tree a,
      Tree b,
      Tree c,
      Tree d,
      Tree e,
      Tree f,
      Tree g,
      Tree h,
      Tree i,
      Tree j) {
    return applyToAll(context, depth, a, b, c, d, e, f, g, h, i, j);
  }
}
