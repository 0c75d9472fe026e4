package org.espalier.vm.jet.table;

import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Heap;
import org.espalier.vm.jet.packed.HeapWriter;
import org.espalier.vm.jet.packed.Pages;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Jets on the hash tables that lie in a heap. The kernel library's {@code hashing.k} has the
 * layout.
 */
final class Hashing {
  /** Beyond this, no sum of an address and a few sizes could be trusted to be a word. */
  private static final long LARGEST = Word.LIMIT / 8;

  private Hashing() {}

  /** Where a table lies. */
  private record Area(long start, long size) {
    static @Nullable Area of(Tree area) {
      long start = area.isNil() ? Word.NONE : Word.valueOf(area.head());
      long size = area.isNil() ? Word.NONE : Word.valueOf(area.tail());
      return start > 0 && start < LARGEST && size > 2 && size < LARGEST
          ? new Area(start, size)
          : null;
    }

    long slot(long index) {
      return start + 2 + 3 * index;
    }

    long entry(long number) {
      return slot(size) + number;
    }

    boolean overlaps(Area other) {
      return start < other.entry(other.size) && other.start < entry(size);
    }

    private long after(long index, long hash) {
      long next = index + Math.floorMod(hash, size - 2) + 1;
      return next < size ? next : next - size;
    }

    /**
     * As {@code hash-find}, where the form is null if the hash is all; {@link Word#NONE} declines.
     */
    long find(Pages pages, long hash, @Nullable Tree form) {
      long index = Math.floorMod(hash, size);
      for (long left = size; left > 0; left--, index = after(index, hash)) {
        long address = slot(index);
        long held = pages.number(address);
        if (held == Word.NONE && pages.isBlank(address)) {
          return -address;
        } else if (held == hash) {
          Tree holder = form == null ? null : pages.get(address + 2);
          if (form != null && (holder == null || holder.isNil() || holder.tail().isNil())) {
            return Word.NONE;
          } else if (holder == null || form == null || holder.tail().head().sameAs(form)) {
            return address;
          }
        }
      }
      return Word.NONE;
    }

    /** Takes a free slot for an entry, and gives its address; or 0 if it cannot. */
    long take(HeapWriter writer, long number, long hash) {
      long index = Math.floorMod(hash, size);
      for (long left = size;
          left > 0 && number >= 0 && number < size;
          left--, index = after(index, hash)) {
        long address = slot(index);
        if (writer.pages().isBlank(address)) {
          writer.set(address, hash);
          writer.set(entry(number), address);
          return address;
        }
      }
      return 0;
    }
  }

  /** {@code (heap,(area,tag))} gives the address of the tag, or that of a free slot negated. */
  static final class Find extends Jet {
    Find() {
      super("hash-find", 3);
    }

    @Override
    public @Nullable Tree apply(Tree heap, Tree place, Tree tag) {
      Pages pages = Heap.readable(heap);
      Area area = Area.of(place);
      if (pages == null || area == null || tag.isNil()) {
        return null;
      }
      boolean hasForm = !tag.head().isNil();
      long hash = Word.valueOf(hasForm ? tag.head() : tag);
      long address = hash == Word.NONE ? hash : area.find(pages, hash, hasForm ? tag.tail() : null);
      return address == Word.NONE ? null : Word.of(address);
    }
  }

  /** {@code (heap,(area,(hash,(holder,value))))} gives the heap with that entry added. */
  static final class Add extends Jet {
    Add() {
      super("hash-add", 3);
    }

    @Override
    public @Nullable Tree apply(Tree heap, Tree place, Tree entry) {
      Area area = Area.of(place);
      HeapWriter writer = entry.isNil() || entry.tail().isNil() ? null : HeapWriter.on(heap, 1);
      long hash = writer == null ? Word.NONE : Word.valueOf(entry.head());
      if (area == null || writer == null || hash == Word.NONE) {
        return null;
      }
      long used = writer.pages().numberOrZero(area.start);
      long address = area.take(writer, used, hash);
      if (address == 0) {
        return null;
      }
      writer.set(address + 1, entry.tail().tail());
      if (!entry.tail().head().isNil()) {
        writer.set(address + 2, entry.tail().head());
      }
      writer.set(area.start, used + 1);
      return writer.heap();
    }
  }

  /** {@code (heap,(from,to))} gives the heap with one area's entries added to another. */
  static final class Move extends Jet {
    Move() {
      super("hash-move", 3);
    }

    @Override
    public @Nullable Tree apply(Tree heap, Tree source, Tree target) {
      Area from = Area.of(source);
      Area to = Area.of(target);
      Pages pages = Heap.readable(heap);
      if (from == null || to == null || pages == null || from.overlaps(to)) {
        return null;
      }
      long used = pages.numberOrZero(from.start);
      long before = pages.numberOrZero(to.start);
      HeapWriter writer = used < 0 || used > from.size ? null : HeapWriter.on(heap, 4 * used);
      if (writer == null) {
        return null;
      }
      long added = before;
      for (long number = 0; number < used; number++) {
        long address = writer.pages().number(from.entry(number));
        if (address < from.start || address > from.slot(from.size - 1)) {
          return null;
        } else if (!isRemoved(writer.pages(), address) && !move(writer, address, to, added++)) {
          return null;
        }
      }
      if (added == before) {
        return heap;
      }
      writer.set(to.start, added);
      return writer.heap();
    }

    private static boolean isRemoved(Pages pages, long address) {
      Tree held = pages.number(address) == Word.NONE ? pages.get(address) : null;
      return held != null && !held.isNil() && !held.head().isNil();
    }

    private static boolean move(HeapWriter writer, long from, Area area, long number) {
      long hash = writer.pages().number(from);
      long to = hash == Word.NONE ? 0 : area.take(writer, number, hash);
      if (to != 0) {
        writer.copy(from + 1, to + 1);
        if (!writer.pages().isBlank(from + 2)) {
          writer.copy(from + 2, to + 2);
        }
      }
      return to != 0;
    }
  }
}
