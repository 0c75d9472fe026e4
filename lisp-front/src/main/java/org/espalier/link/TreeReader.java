package org.espalier.link;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.jet.packed.Container;
import org.espalier.vm.jet.packed.Flonum;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Backwards;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;

/** Reads what {@link TreeWriter} wrote: instructions, each of which leaves a tree on a stack. */
public final class TreeReader {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int used;
  private int filled;
  private final List<Tree> numbered = new ArrayList<>();
  private final List<byte[]> arrays = new ArrayList<>();
  private final ArrayDeque<Tree> stack = new ArrayDeque<>();

  private TreeReader(InputStream in) {
    this.in = in;
  }

  /** Instructions that make no tree give an {@code IOException} or an unchecked exception. */
  public static Tree read(InputStream in) throws IOException {
    TreeReader reader = new TreeReader(in);
    for (int next = reader.count(); next != TreeWriter.END; next = reader.count()) {
      reader.stack.push(reader.tree(next));
    }
    return reader.stack.pop();
  }

  private Tree tree(int instruction) throws IOException {
    return switch (instruction) {
      case TreeWriter.NIL -> Tree.NIL;
      case TreeWriter.TRUE -> Tree.TRUE;
      case TreeWriter.CHARACTER -> Characters.of(count());
      case TreeWriter.WORD -> Word.of(integer());
      case TreeWriter.EARLIER -> numbered.get(numbered.size() - count());
      default -> {
        Tree tree = shareable(instruction);
        numbered.add(tree);
        yield tree;
      }
    };
  }

  private Tree shareable(int instruction) throws IOException {
    return switch (instruction) {
      case TreeWriter.PAIR -> {
        Tree tail = stack.pop();
        yield Tree.pair(stack.pop(), tail);
      }
      case TreeWriter.BIG -> Word.of(new BigInteger(bytes()));
      case TreeWriter.FLOAT -> Flonum.of(Double.longBitsToDouble(natural())).head();
      case TreeWriter.TEXT -> {
        byte[] bytes = bytes();
        yield PackedText.of(bytes, 0, bytes.length, stack.pop());
      }
      case TreeWriter.SLICE -> slice();
      case TreeWriter.BACKWARDS -> Backwards.onto(stack.pop(), Tree.NIL);
      case TreeWriter.BOX -> container(Container.Kind.BOX, keys(1), 2);
      case TreeWriter.STORE -> table(Container.Kind.STORE);
      case TreeWriter.TABLE -> table(Container.Kind.TABLE);
      case TreeWriter.ROW -> container(Container.Kind.ROW, keys(0), count());
      default -> throw new IOException("unknown instruction " + instruction);
    };
  }

  private Tree slice() throws IOException {
    int array = count();
    if (array == arrays.size()) {
      arrays.add(bytes());
    }
    int from = count();
    return PackedText.of(arrays.get(array), from, from + count(), stack.pop());
  }

  private Tree table(Container.Kind kind) throws IOException {
    long[] keys = keys(count());
    return container(kind, keys, keys.length);
  }

  private long[] keys(int count) throws IOException {
    long[] keys = new long[count];
    for (int i = 0; i < count; i++) {
      keys[i] = (i == 0 ? 0 : keys[i - 1]) + integer();
    }
    return keys;
  }

  private Tree container(Container.Kind kind, long[] keys, int count) {
    Tree[] parts = new Tree[count];
    for (int i = count - 1; i >= 0; i--) {
      parts[i] = stack.pop();
    }
    return new Container(kind, keys, parts).tree();
  }

  private byte[] bytes() throws IOException {
    byte[] bytes = new byte[count()];
    for (int done = 0; done < bytes.length; ) {
      int size = Math.min(ready(), bytes.length - done);
      System.arraycopy(buffer, used, bytes, done, size);
      used += size;
      done += size;
    }
    return bytes;
  }

  private int count() throws IOException {
    return Math.toIntExact(natural());
  }

  private long integer() throws IOException {
    long folded = natural();
    return (folded >>> 1) ^ -(folded & 1);
  }

  private long natural() throws IOException {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      ready();
      byte next = buffer[used++];
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** The number of bytes in the buffer, which is at least one. */
  private int ready() throws IOException {
    if (used == filled) {
      used = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      if (filled == 0) {
        throw new EOFException();
      }
    }
    return filled - used;
  }
}
