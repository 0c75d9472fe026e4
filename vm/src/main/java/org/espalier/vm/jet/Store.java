package org.espalier.vm.jet;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Transparent;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A table, in the shape of {@link TableCells}, whose newest version is read and written in constant
 * time. That version is in the {@link Slots}. Each older one has the next, and the one value in
 * which they differ (Baker's version arrays).
 *
 * <p>A version that has been promoted keeps every later one alive until a full collection, so from
 * time to time a write goes to a copy of the slots, which starts a new line.
 *
 * <p>Any thread may hold any version. Only the slots' owner writes to them. It sets {@link #next}
 * first, and any other reader tests that last.
 */
final class Store extends Transparent {
  private final Slots slots;

  /** The next version. The newest has the slots' owner here, so that one test tells both. */
  private @Nullable Object next;

  private int changedSlot;
  private @Nullable Tree oldValue;

  private Store(Slots slots) {
    super(null);
    this.slots = slots;
    next = slots.owner();
  }

  /**
   * A version with the tree's entries, which was the newest a moment ago; null if it is no table.
   */
  private static @Nullable Store newest(Tree tree) {
    Store known = Memo.of(tree) instanceof Twin twin ? twin.store : null;
    Store store = known == null && tree instanceof Store itself ? itself : known;
    if (store != null && !(store.next instanceof Store)) {
      return store;
    }
    store = store == null ? parse(tree) : store.restored();
    if (store != null) {
      new Twin(store).attachTo(tree);
    }
    return store;
  }

  /** It is frozen, or a constant would keep alive all that was later written over. */
  private static @Nullable Store parse(Tree tree) {
    List<TableCells.Entry> entries = TableCells.entriesOf(tree);
    if (entries == null) {
      return null;
    }
    Slots slots = new Slots(entries.size());
    for (TableCells.Entry entry : entries) {
      slots.set(entry.key(), entry.value());
    }
    return new Store(slots.frozen());
  }

  /** A new version with this one's entries: the later writes are undone, by more writes if few. */
  private Store restored() {
    List<Store> changes = changes();
    if (changes.isEmpty()
        || 4 * changes.size() > slots.size()
        || slots.owner() != Thread.currentThread()
        || !slots.allows(changes.size())) {
      return new Store(snapshot());
    }
    Store store = this;
    while (store.next instanceof Store later) {
      store = later;
    }
    for (int i = changes.size() - 1; i >= 0; i--) {
      store = store.write(changes.get(i).changedSlot, changes.get(i).oldValue);
    }
    return store;
  }

  /** Slots with this version's entries, to be read at once. */
  private Slots view() {
    return next == Thread.currentThread() ? slots : snapshot();
  }

  private Slots snapshot() {
    Slots copy = slots.copy();
    VarHandle.loadLoadFence();
    List<Store> changes = changes();
    for (int i = changes.size() - 1; i >= 0; i--) {
      copy.set(slots.keyAt(changes.get(i).changedSlot), changes.get(i).oldValue);
    }
    return copy;
  }

  /** This version and the later ones, but for the newest. */
  private List<Store> changes() {
    List<Store> changes = new ArrayList<>();
    for (Store store = this; store.next instanceof Store later; store = later) {
      VarHandle.loadLoadFence();
      changes.add(store);
    }
    return changes;
  }

  private Store write(int slot, @Nullable Tree value) {
    Store later = new Store(slots);
    changedSlot = slot;
    oldValue = slots.values[slot];
    VarHandle.storeStoreFence();
    next = later;
    VarHandle.storeStoreFence();
    slots.values[slot] = value;
    return later;
  }

  private Tree get(long key) {
    Tree value = slots.mayHave(key) ? slots.values[slots.slotFor(key)] : null;
    return value == null ? Tree.NIL : value;
  }

  /** The key's value, or nil; null if the tree is no table. */
  static @Nullable Tree lookUp(Tree tree, long key) {
    if (tree.isNil()) {
      return tree;
    }
    return tree instanceof Store store && store.next == Thread.currentThread()
        ? store.get(key)
        : getFromAny(tree, key);
  }

  private static @Nullable Tree getFromAny(Tree tree, long key) {
    for (Store store = newest(tree); store != null; store = newest(tree)) {
      Tree value = store.get(key);
      VarHandle.loadLoadFence();
      if (!(store.next instanceof Store)) {
        return value;
      }
    }
    return null;
  }

  /** Null unless this is the newest version, and can be followed in place. */
  private @Nullable Store put(long key, Tree value) {
    if (next != Thread.currentThread() || !slots.allows(1)) {
      return null;
    }
    int slot = slots.slotFor(key);
    return slots.claim(slot, key) ? write(slot, value) : null;
  }

  private static @Nullable Store putInAny(Tree tree, long key, Tree value) {
    Store store = tree.isNil() ? new Store(new Slots(2)) : newest(tree);
    Store later = store == null ? null : store.put(key, value);
    return store == null || later != null ? later : new Store(store.snapshot()).put(key, value);
  }

  @Override
  protected Tree unpack() {
    return TableCells.of(entries());
  }

  private List<TableCells.Entry> entries() {
    Slots copy = view();
    List<TableCells.Entry> entries = new ArrayList<>();
    for (int slot = 0; slot < copy.values.length; slot++) {
      Tree value = copy.values[slot];
      if (value != null) {
        entries.add(new TableCells.Entry(copy.keyAt(slot), value));
      }
    }
    return entries;
  }

  static final class Size extends Jet {
    Size() {
      super("store-size", 1);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
      if (!(tree instanceof Store store)) {
        return null;
      }
      int size = 0;
      for (Tree value : store.view().values) {
        size += value != null ? 1 : 0;
      }
      return Word.of(size);
    }
  }

  /** Gives the (key,value) pairs, in the order in which a walk of the cells finds them. */
  static final class Entries extends Jet {
    Entries() {
      super("table-entries", 1);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
      if (!(tree instanceof Store store)) {
        return null;
      }
      List<TableCells.Entry> entries = store.entries();
      long[] paths = new long[entries.size()];
      for (int i = 0; i < paths.length; i++) {
        paths[i] = Long.reverse(Word.digits(entries.get(i).key())) ^ Long.MIN_VALUE;
      }
      Arrays.sort(paths);
      Tree list = Tree.NIL;
      for (int i = paths.length - 1; i >= 0; i--) {
        long digits = Long.reverse(paths[i] ^ Long.MIN_VALUE);
        long key = (digits & 1) == 0 ? digits >>> 1 : -(digits >>> 1);
        Tree value = lookUp(store, key);
        list = Tree.pair(Tree.pair(Word.of(key), value != null ? value : Tree.NIL), list);
      }
      return list;
    }
  }

  /** A store with the same entries as plain cells, or as a version that is no longer the newest. */
  private static final class Twin extends Memo {
    private final Store store;

    Twin(Store store) {
      this.store = store;
    }
  }

  /** {@code (store,key)} gives the key's value, or nil. */
  static final class Get extends KeyedJet {
    Get() {
      super("store-get", 2);
    }

    @Override
    public @Nullable Tree apply(Tree tree, long key, Tree unused) {
      return key == Word.NONE ? null : lookUp(tree, key);
    }
  }

  /** {@code (store,(key,value))} gives the store with that entry. */
  static final class Put extends KeyedJet {
    Put() {
      super("store-put", 3);
    }

    @Override
    public @Nullable Tree apply(Tree tree, long key, Tree value) {
      if (key == Word.NONE) {
        return null;
      }
      Tree later = tree instanceof Store store ? store.put(key, value) : null;
      return later != null ? later : putInAny(tree, key, value);
    }
  }
}
