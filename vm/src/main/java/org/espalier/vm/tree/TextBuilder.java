package org.espalier.vm.tree;

import java.util.Arrays;

/** Builds a list from front to back, keeping its characters as bytes. It builds only one. */
public final class TextBuilder {
  private static final byte[] NO_BYTES = {};
  private static final int SMALLEST_BUFFER = 32;
  private static final int LARGEST_BUFFER = 1 << 20;

  /** A run this short is cheaper to copy than to point to. */
  private static final int SHORT_RUN = 32;

  private Tree first = Tree.NIL;
  private Tree last = Tree.NIL;

  // The bytes from start to end come after the last cell.
  private byte[] buffer = NO_BYTES;
  private int start;
  private int end;

  public void add(Tree item) {
    int code = Characters.codeOf(item);
    if (code < 0) {
      closeRun();
      link(Tree.pair(item, Tree.NIL));
    } else {
      makeRoom(1);
      buffer[end++] = (byte) code;
    }
  }

  public void addAll(Tree list) {
    for (Tree rest = list; !rest.isNil(); ) {
      if (rest instanceof PackedText run) {
        addSlice(run.bytes(), run.from(), run.to());
        rest = run.rest;
      } else {
        add(rest.head());
        rest = rest.tail();
      }
    }
  }

  /** The array must never change again. */
  public void addSlice(byte[] bytes, int from, int to) {
    if (to - from <= SHORT_RUN && (start < end || !last.isNil())) {
      makeRoom(to - from);
      System.arraycopy(bytes, from, buffer, end, to - from);
      end += to - from;
    } else if (from < to) {
      closeRun();
      link(PackedText.of(bytes, from, to));
    }
  }

  public Tree build() {
    return buildOnto(Tree.NIL);
  }

  /** The items added, followed by those of a list that is shared and not copied. */
  public Tree buildOnto(Tree rest) {
    closeRun();
    link(rest);
    return first;
  }

  private void makeRoom(int count) {
    if (count <= buffer.length - end) {
      return;
    }
    int size = Math.max(SMALLEST_BUFFER, 2 * buffer.length);
    if (size > LARGEST_BUFFER) {
      closeRun();
      size = LARGEST_BUFFER;
    }
    buffer = Arrays.copyOfRange(buffer, start, start + size);
    end -= start;
    start = 0;
  }

  private void closeRun() {
    if (start < end) {
      link(PackedText.of(buffer, start, end));
      start = end;
    }
  }

  private void link(Tree next) {
    if (last instanceof PackedText run) {
      run.rest = next;
    } else if (last.isNil()) {
      first = next;
    } else {
      last.tail = next;
    }
    last = next;
  }
}
