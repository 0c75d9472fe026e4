package org.espalier.vm.pattern;

import java.util.Arrays;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;

/** Text that is gathered in one run of bytes. */
final class Rewritten {
  private byte[] bytes;
  private int size;

  Rewritten(int expected) {
    bytes = new byte[expected];
  }

  void add(byte one) {
    makeRoom(1);
    bytes[size++] = one;
  }

  void add(byte[] source, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(source, from, bytes, size, to - from);
    size += to - from;
  }

  Tree text() {
    return PackedText.of(bytes, 0, size);
  }

  private void makeRoom(int count) {
    if (count > bytes.length - size) {
      // No array can have the largest size, so a text that outgrows them is a lack of memory.
      bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size + count, Integer.MAX_VALUE));
    }
  }
}
