package org.espalier.vm.library.mtwist;

import java.util.Arrays;
import org.espalier.vm.library.Reals;
import org.espalier.vm.library.common.BadArguments;
import org.espalier.vm.library.common.Twister;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Tree;

/** A list made ready for drawing from. It stays on the list, so only the first draw is linear. */
final class Urn extends Memo {
  private static final String EMPTY = "draw from empty list";

  private final MtwistFunction function;
  private final Tree[] items;

  /** The running totals of the weights; empty if all items are equally likely. */
  private final double[] totals;

  private Urn(Tree list, MtwistFunction function) {
    this.function = function;
    items = Lists.items(list).toArray(new Tree[0]);
    totals = new double[function == MtwistFunction.U_ENUM ? 0 : items.length];
    double greatest = 0;
    for (int i = 0; i < totals.length; i++) {
      Tree item = items[i];
      if (function == MtwistFunction.W_ENUM) {
        item = BadArguments.pair(item, i == 0 ? EMPTY : MtwistFunction.BAD).tail();
      }
      totals[i] = Reals.valueOf(item);
      MtwistFunction.require(totals[i] > 0 && Double.isFinite(totals[i]));
      greatest = Math.max(greatest, totals[i]);
    }
    // As shares of the greatest, the weights cannot overflow their sum.
    double total = 0;
    for (int i = 0; i < totals.length; i++) {
      total += totals[i] / greatest;
      totals[i] = total;
    }
  }

  static Urn of(Tree list, MtwistFunction function) {
    if (Memo.of(list) instanceof Urn known && known.function == function) {
      return known;
    }
    Urn urn = new Urn(BadArguments.pair(list, EMPTY), function);
    urn.attachTo(list);
    return urn;
  }

  Tree draw() {
    if (totals.length == 0) {
      return items[Twister.current().nextInt(items.length)];
    }
    double point = Twister.current().nextDouble() * totals[totals.length - 1];
    int found = Arrays.binarySearch(totals, point);
    int index = found < 0 ? -found - 1 : found;
    return function == MtwistFunction.W_DISC ? Naturals.of(index) : items[index].head();
  }
}
