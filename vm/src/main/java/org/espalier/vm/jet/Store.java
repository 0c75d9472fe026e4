package org.espalier.vm.jet;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A table, in the shape of {@link TableCells}, whose newest version is read and written in constant
 * time. That version is in the {@link Slots}. Each older one has the next, and the one value in which
 * they differ (Baker's version arrays).
 *
 * <p>A version that has been promoted keeps every later one alive until a full collection, so from
 * time to time a write goes to a copy of the slots, which starts a new line.
 *
 * <p>A writer sets {@link #next} before it changes the slots, and a reader tests it afterwards. So
 * any thread may hold any version.
 */
final class Store extends Packed {
  private static final int SMALLEST = 8;

  private final Slots slots;
  private @Nullable Store next;
  private int changedSlot;
  private @Nullable Tree oldValue;

  private Store(Slots slots) {
    super(null);
    this.slots = slots;
  }

  /** A version with the tree's entries, which was the newest a moment ago; null if it is no table. */
  private static @Nullable Store newest(Tree tree) {
    Store known = Memo.of(tree) instanceof Twin twin ? twin.store : null;
    Store store = known == null && tree instanceof Store itself ? itself : known;
    if (store != null && store.next == null) {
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
    Slots slots = new Slots(Math.max(SMALLEST, 2 * Integer.highestOneBit(entries.size())));
    for (TableCells.Entry entry : entries) {
      slots.values[slots.add(entry.key())] = entry.value();
    }
    return new Store(slots.frozen());
  }

  /** A new version with this one's entries: the later writes are undone, by more writes if few. */
  private Store restored() {
    List<Store> changes = changes();
    if (changes.isEmpty() || 4 * changes.size() > slots.size || !slots.allows(changes.size())) {
      return new Store(snapshot());
    }
    Store store = changes.get(changes.size() - 1).next;
    for (int i = changes.size() - 1; i >= 0 && store != null; i--) {
      store = store.write(changes.get(i).changedSlot, changes.get(i).oldValue);
    }
    return store != null ? store : this;
  }

  private Slots snapshot() {
    Slots copy = slots.copy();
    VarHandle.loadLoadFence();
    List<Store> changes = changes();
    for (int i = changes.size() - 1; i >= 0; i--) {
      if (changes.get(i).changedSlot < copy.size) {
        copy.values[changes.get(i).changedSlot] = changes.get(i).oldValue;
      }
    }
    return copy;
  }

  /** This version and the later ones, but for the newest. */
  private List<Store> changes() {
    List<Store> changes = new ArrayList<>();
    for (Store store = this, later = next; later != null; store = later, later = store.next) {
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

  /** Null if this is not the newest version. */
  private @Nullable Tree get(long key) {
    int slot = slots.find(key);
    Tree value = slot == Slots.ABSENT ? null : slots.values[slot];
    VarHandle.loadLoadFence();
    return next != null ? null : value == null ? Tree.NIL : value;
  }

  private static @Nullable Tree getFromAny(Tree tree, long key) {
    for (Store store = newest(tree); store != null; store = newest(tree)) {
      Tree value = store.get(key);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** Null unless this is the newest version, and can be followed in place. */
  private @Nullable Store put(long key, Tree value) {
    if (next != null || !slots.allows(1)) {
      return null;
    }
    int slot = slots.find(key);
    if (slot == Slots.ABSENT && slots.isFull()) {
      return null;
    }
    return write(slot == Slots.ABSENT ? slots.add(key) : slot, value);
  }

  private static @Nullable Store putInAny(Tree tree, long key, Tree value) {
    Store store = tree.isNil() ? new Store(new Slots(SMALLEST)) : newest(tree);
    Store later = store == null ? null : store.put(key, value);
    return store == null || later != null ? later : new Store(store.snapshot()).put(key, value);
  }

  @Override
  protected Tree unpack() {
    Slots copy = snapshot();
    List<TableCells.Entry> entries = new ArrayList<>();
    for (int slot = 0; slot < copy.size; slot++) {
      Tree value = copy.values[slot];
      if (value != null) {
        entries.add(new TableCells.Entry(copy.keys[slot], value));
      }
    }
    return TableCells.of(entries);
  }

  /** A store with the same entries as plain cells, or as a version that is no longer the newest. */
  private static final class Twin extends Memo {
    private final Store store;

    Twin(Store store) {
      this.store = store;
    }
  }

  /** {@code (store,key)} gives the key's value, or nil. */
  static final class Get extends Jet {
    Get() {
      super("store-get", 2);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree key, Tree unused) {
      long number = Word.valueOf(key);
      if (number == Word.NONE || tree.isNil()) {
        return number == Word.NONE ? null : tree;
      }
      Tree value = tree instanceof Store store ? store.get(number) : null;
      return value != null ? value : getFromAny(tree, number);
    }
  }

  /** {@code (store,(key,value))} gives the store with that entry. */
  static final class Put extends Jet {
    Put() {
      super("store-put", 3);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree key, Tree value) {
      long number = Word.valueOf(key);
      if (number == Word.NONE) {
        return null;
      }
      Tree later = tree instanceof Store store ? store.put(number, value) : null;
      return later != null ? later : putInAny(tree, number, value);
    }
  }
}
