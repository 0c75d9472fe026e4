package org.espalier.vm.tree;

import java.util.Arrays;

/** Builds a string in one run of bytes. */
public final class RunBuilder {
  private byte[] bytes;
  private int size;

  public RunBuilder(int expected) {
    bytes = new byte[expected];
  }

  public void add(byte one) {
    makeRoom(1);
    bytes[size++] = one;
  }

  public void add(byte[] source, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(source, from, bytes, size, to - from);
    size += to - from;
  }

  public Tree text() {
    return PackedText.of(bytes, 0, size);
  }

  private void makeRoom(int count) {
    if (count > bytes.length - size) {
      // No array can have the largest size, so a text that outgrows them is a lack of memory.
      bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size + count, Integer.MAX_VALUE));
    }
  }
}
