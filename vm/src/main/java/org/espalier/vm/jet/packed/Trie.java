package org.espalier.vm.jet.packed;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.jet.packed.TableCells.Entry;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from natural numbers of so many bits. It branches on the high bits first, so
 * that keys which are close share their path and a line of the cache.
 *
 * <p>A node is null, an entry, or an array that holds at least two entries in all. With no bits
 * left, a node is null or just a value. So equal maps of equal height have one shape.
 */
final class Trie {
  static final int STRIDE = 4;
  private static final int WIDTH = 1 << STRIDE;

  private Trie() {}

  /** The key's value, or nil. */
  static Tree get(@Nullable Object root, int bits, long key) {
    if (key >>> 1 >>> (bits - 1) != 0) {
      return Tree.NIL;
    }
    Object node = root;
    for (int left = bits; left > 0; left -= STRIDE) {
      if (node == null || node.getClass() != Object[].class) {
        return node instanceof Entry entry && entry.key() == key ? entry.value() : Tree.NIL;
      }
      node = ((Object[]) node)[slot(key, left)];
    }
    return node == null ? Tree.NIL : (Tree) node;
  }

  /** The same map, for keys of {@link #STRIDE} more bits. */
  static @Nullable Object raised(@Nullable Object node) {
    if (!(node instanceof Object[])) {
      return node;
    }
    Object[] slots = new Object[WIDTH];
    slots[0] = node;
    return slots;
  }

  static Object with(@Nullable Object node, int bits, long key, Tree value) {
    if (bits == 0) {
      return value;
    }
    Object[] slots;
    if (node instanceof Object[] earlier) {
      slots = earlier.clone();
    } else if (node instanceof Entry other && other.key() != key) {
      slots = new Object[WIDTH];
      slots[slot(other.key(), bits)] = bits == STRIDE ? other.value() : other;
    } else {
      return new Entry(key, value);
    }
    int slot = slot(key, bits);
    slots[slot] = with(slots[slot], bits - STRIDE, key, value);
    return slots;
  }

  private static int slot(long key, int bits) {
    return (int) (key >>> (bits - STRIDE)) & (WIDTH - 1);
  }

  static List<Entry> entries(@Nullable Object root, int bits) {
    List<Entry> found = new ArrayList<>();
    collect(root, bits, 0, found);
    return found;
  }

  private static void collect(@Nullable Object node, int bits, long path, List<Entry> found) {
    if (node instanceof Object[] slots) {
      for (int i = 0; i < WIDTH; i++) {
        collect(slots[i], bits - STRIDE, path << STRIDE | i, found);
      }
    } else if (node != null) {
      found.add(bits == 0 ? new Entry(path, (Tree) node) : (Entry) node);
    }
  }

  static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a != b && a instanceof Object[] these && b instanceof Object[] those) {
      for (int i = 0; i < WIDTH; i++) {
        if (!same(these[i], those[i])) {
          return false;
        }
      }
      return true;
    }
    if (a instanceof Entry x && b instanceof Entry y) {
      return x.key() == y.key() && x.value().sameAs(y.value());
    }
    return a == b || (a instanceof Tree x && b instanceof Tree y && x.sameAs(y));
  }
}
