package org.espalier.vm.tree;

/**
 * Text that is being gathered last character first, held as bytes in their usual order. Adding to
 * the latest one fills the same buffer further, and reversing it copies nothing.
 */
public final class Backwards extends Streamed {
  private static final int SMALLEST_BUFFER = 64;
  private static final int LARGEST_BUFFER = 1 << 15;

  private final Buffer buffer;
  private final int length;

  /** What is filled never changes, and only the owner fills it. */
  private static final class Buffer {
    final byte[] bytes;

    /** The list after the first byte. */
    final Tree rest;

    final Thread owner = Thread.currentThread();
    int filled;

    Buffer(int size, Tree rest) {
      bytes = new byte[size];
      this.rest = rest;
    }
  }

  private Backwards(Buffer buffer, int length) {
    super(Characters.of(buffer.bytes[length - 1]));
    this.buffer = buffer;
    this.length = length;
  }

  /** The items of a list in reverse, and then those of another. */
  public static Tree onto(Tree list, Tree earlier) {
    if (list instanceof PackedText run && run.rest.isNil()) {
      Buffer buffer = bufferFor(run.length(), earlier);
      System.arraycopy(run.bytes(), run.from(), buffer.bytes, buffer.filled, run.length());
      return new Backwards(buffer, buffer.filled += run.length());
    }
    int code = list.tail == NIL ? Characters.codeOf(list.head) : -1;
    return code >= 0 ? characterOnto(code, earlier) : itemsOnto(list, earlier);
  }

  /** The same, and then a newline before them all. */
  public static Tree lineOnto(Tree list, Tree earlier) {
    if (!(list instanceof PackedText run) || !run.rest.isNil()) {
      return characterOnto('\n', list.isNil() ? earlier : onto(list, earlier));
    }
    Buffer buffer = bufferFor(run.length() + 1, earlier);
    System.arraycopy(run.bytes(), run.from(), buffer.bytes, buffer.filled, run.length());
    buffer.bytes[buffer.filled + run.length()] = '\n';
    return new Backwards(buffer, buffer.filled += run.length() + 1);
  }

  private static Tree characterOnto(int code, Tree earlier) {
    Buffer buffer = bufferFor(1, earlier);
    buffer.bytes[buffer.filled] = (byte) code;
    return new Backwards(buffer, ++buffer.filled);
  }

  private static Tree itemsOnto(Tree list, Tree earlier) {
    Tree result = earlier;
    for (Tree rest = list; !rest.isNil(); ) {
      if (rest instanceof PackedText run) {
        result = onto(PackedText.of(run.bytes(), run.from(), run.to()), result);
        rest = run.rest;
        continue;
      }
      int code = Characters.codeOf(rest.head());
      if (code < 0) {
        return Lists.reverseOnto(rest, result);
      }
      result = characterOnto(code, result);
      rest = rest.tail();
    }
    return result;
  }

  private static Buffer bufferFor(int count, Tree earlier) {
    int size = SMALLEST_BUFFER;
    if (earlier instanceof Backwards text) {
      Buffer buffer = text.buffer;
      if (buffer.owner == Thread.currentThread() && buffer.filled == text.length) {
        if (count <= buffer.bytes.length - buffer.filled) {
          return buffer;
        }
        size = (int) Math.min(4L * buffer.bytes.length, LARGEST_BUFFER);
      }
    }
    return new Buffer(Math.max(size, count), earlier);
  }

  @Override
  Tree next() {
    return length == 1 ? buffer.rest : new Backwards(buffer, length - 1);
  }

  /** What follows this buffer's bytes. */
  Tree rest() {
    return buffer.rest;
  }

  Tree reversedOnto(Tree end) {
    return PackedText.of(buffer.bytes, 0, length, end);
  }
}
