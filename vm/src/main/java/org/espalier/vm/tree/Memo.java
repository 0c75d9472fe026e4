package org.espalier.vm.tree;

import org.jspecify.annotations.Nullable;

/** What a cell's one cache slot holds. It is the machine's own: no result depends on it. */
public class Memo {
  /** The cell's weight, or 0 if it is not known. */
  volatile long weight;

  /** The cell's {@link Fingerprint}, if that is known. */
  int fingerprint;

  protected Memo() {}

  /** The cell's memo, which is made if there is none. */
  static Memo on(Tree cell) {
    Memo memo = cell.memo;
    return memo != null ? memo : (cell.memo = new Memo());
  }

  public static @Nullable Memo of(Tree cell) {
    return cell.memo;
  }

  /** Whether the cell's slot holds no more than measures, which can be found again. */
  static boolean isBare(Tree cell) {
    Memo memo = cell.memo;
    return memo == null || memo.getClass() == Memo.class;
  }

  /** Takes over the cell's slot, and keeps the measures that it held. */
  public final void attachTo(Tree cell) {
    Memo earlier = cell.memo;
    if (earlier != null) {
      weight = earlier.weight;
      fingerprint = earlier.fingerprint;
    }
    cell.memo = this;
  }
}
