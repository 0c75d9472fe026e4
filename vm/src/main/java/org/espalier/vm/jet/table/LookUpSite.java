package org.espalier.vm.jet.table;

import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.packed.Store;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One place where a constant key is looked up in a {@link Store}. A store is a value, so the same
 * store has the same answer, and a table that seldom changes costs one test. Races are benign.
 */
final class LookUpSite extends KeyedJet {
  private record Answer(Tree store, Tree value) {}

  private static final Answer EMPTY = new Answer(Tree.NIL, Tree.NIL);

  /** A site gives up after so many stores, as an old one keeps later versions alive. */
  private static final int MOST_STORES = 500;

  private Answer last = EMPTY;
  private int stores;

  LookUpSite() {
    super("store-get", 2);
  }

  @Override
  public @Nullable Tree apply(Tree store, long key, Tree unused) {
    if (key == Word.NONE) {
      return null;
    }
    Answer answer = last;
    if (answer.store == store) {
      return answer.value;
    }
    return stores >= MOST_STORES ? Store.lookUp(store, key) : rememberAny(store, key);
  }

  private @Nullable Tree rememberAny(Tree store, long key) {
    Tree value = Store.lookUp(store, key);
    last = value == null || ++stores >= MOST_STORES ? EMPTY : new Answer(store, value);
    return value;
  }
}
