package org.espalier.vm.jet.packed;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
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
public final class Store extends Transparent {
  private final Slots slots;

  /** The next version. The newest has the slots' owner here, so that one test tells both. */
  private @Nullable Object next;

  private int changedSlot;
  private @Nullable Tree oldFirst;
  private @Nullable Tree oldSecond;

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
      slots.set(entry.key(), entry.value(), null);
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
      Store change = changes.get(i);
      store = store.write(change.changedSlot, change.oldFirst, change.oldSecond);
    }
    return store;
  }

  /** Slots with this version's entries, to be read at once. */
  public Slots view() {
    return next == Thread.currentThread() ? slots : snapshot();
  }

  private Slots snapshot() {
    Slots copy = slots.copy();
    VarHandle.loadLoadFence();
    List<Store> changes = changes();
    for (int i = changes.size() - 1; i >= 0; i--) {
      Store change = changes.get(i);
      copy.set(slots.keyAt(change.changedSlot), change.oldFirst, change.oldSecond);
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

  private Store write(int slot, @Nullable Tree first, @Nullable Tree second) {
    Store later = new Store(slots);
    changedSlot = slot;
    oldFirst = slots.first(slot);
    oldSecond = slots.second(slot);
    VarHandle.storeStoreFence();
    next = later;
    VarHandle.storeStoreFence();
    slots.fill(slot, first, second);
    return later;
  }

  /** The store with these entries. Nothing else may write to them. */
  public static Tree of(Slots slots) {
    return slots.size() == 0 ? Tree.NIL : new Store(slots);
  }

  /** The slots, if the tree is the newest version and this thread's own. That is the usual case. */
  public static @Nullable Slots current(Tree tree) {
    return tree instanceof Store store && store.next == Thread.currentThread() ? store.slots : null;
  }

  /** Slots that have the tree's entries until this thread next writes; null if there are none. */
  public static @Nullable Slots readable(Tree tree) {
    Slots slots = tree.isNil() ? Slots.NONE : current(tree);
    return slots != null ? slots : readableOfAny(tree);
  }

  private static @Nullable Slots readableOfAny(Tree tree) {
    Store store = newest(tree);
    return store == null ? null : store.next == null ? store.slots : current(store);
  }

  /** The key's value, or nil; null if the tree is no table. */
  public static @Nullable Tree lookUp(Tree tree, long key) {
    if (tree.isNil()) {
      return tree;
    }
    return tree instanceof Store store && store.next == Thread.currentThread()
        ? store.slots.get(key)
        : getFromAny(tree, key);
  }

  private static @Nullable Tree getFromAny(Tree tree, long key) {
    Pages pages = tree instanceof Heap ? Heap.readable(tree) : null;
    if (pages != null) {
      return pages.entry(key);
    }
    for (Store store = newest(tree); store != null; store = newest(tree)) {
      Tree value = store.slots.get(key);
      VarHandle.loadLoadFence();
      if (!(store.next instanceof Store)) {
        return value;
      }
    }
    return null;
  }

  /** Null unless this is the newest version, and can be followed in place. */
  private @Nullable Store put(long key, Tree first, @Nullable Tree second) {
    if (next != Thread.currentThread() || !slots.allows(1)) {
      return null;
    }
    int slot = slots.slotFor(key);
    return slots.claim(slot, key) ? write(slot, first, second) : null;
  }

  /** As {@link #put}, for one side of a box. */
  public @Nullable Store withSide(Box box, boolean isLeft, Tree side) {
    if (next != Thread.currentThread() || !slots.allows(1)) {
      return null;
    }
    int slot = slots.slotFor(box.key);
    Tree left = isLeft ? side : slots.left(slot, box.left);
    Tree right = isLeft ? slots.right(slot, box.right) : side;
    return slots.claim(slot, box.key) ? write(slot, left, right) : null;
  }

  /** The store with a value, or with the pair of two, under the key; null if it is no table. */
  public static @Nullable Tree with(Tree tree, long key, Tree first, @Nullable Tree second) {
    Tree later = tree instanceof Store store ? store.put(key, first, second) : null;
    return later != null ? later : putInAny(tree, key, first, second);
  }

  private static @Nullable Store putInAny(Tree tree, long key, Tree first, @Nullable Tree second) {
    Store store = tree.isNil() ? new Store(new Slots(2)) : newest(tree);
    Store later = store == null ? null : store.put(key, first, second);
    return store == null || later != null
        ? later
        : new Store(store.snapshot()).put(key, first, second);
  }

  @Override
  protected Tree unpack() {
    return TableCells.of(entries());
  }

  public List<TableCells.Entry> entries() {
    Slots copy = view();
    List<TableCells.Entry> entries = new ArrayList<>();
    for (int slot = 0; slot < copy.capacity(); slot++) {
      Tree value = copy.valueAt(slot);
      if (value != null) {
        entries.add(new TableCells.Entry(copy.keyAt(slot), value));
      }
    }
    return entries;
  }

  /** A store with the same entries as plain cells, or as a version that is no longer the newest. */
  private static final class Twin extends Memo {
    private final Store store;

    Twin(Store store) {
      this.store = store;
    }
  }
}
