package org.espalier.vm.avram.streams;

import java.io.IOException;
import java.io.OutputStream;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Pieces;
import org.espalier.vm.tree.Tree;

/** A buffered stream that writes trees as text. It takes no lock, so it serves one thread. */
public final class Output extends OutputStream {
  private final OutputStream stream;
  private final byte[] buffer = new byte[1 << 16];
  private int length;

  public Output(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(int character) throws IOException {
    if (length == buffer.length) {
      flush();
    }
    buffer[length++] = (byte) character;
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    // In blocks, since the JDK copies what it is given to memory outside the heap.
    for (int done = 0; done < count; ) {
      if (length == buffer.length) {
        flush();
      }
      int block = Math.min(count - done, buffer.length - length);
      System.arraycopy(bytes, from + done, buffer, length, block);
      length += block;
      done += block;
    }
  }

  public void write(String bytes) throws IOException {
    for (int i = 0; i < bytes.length(); i++) {
      write(bytes.charAt(i));
    }
  }

  /** Stops and gives false at an item that is no character. */
  public boolean writeString(Tree string) throws IOException {
    for (Tree rest = string; !rest.isNil(); ) {
      if (rest instanceof PackedText run) {
        write(run.bytes(), run.from(), run.length());
        rest = run.rest();
      } else {
        int code = Characters.codeOf(rest.head());
        if (code < 0) {
          return false;
        }
        write(code);
        rest = rest.tail();
      }
    }
    return true;
  }

  /** Puts line breaks between the strings, and stops as {@link #writeString} does. */
  public boolean writeLines(Tree lines) throws IOException {
    for (Tree rest = lines; !rest.isNil(); rest = rest.tail()) {
      if (rest instanceof Pieces pieces && pieces.separator() == '\n') {
        return writeString(pieces.joined());
      }
      if (!writeString(rest.head())) {
        return false;
      }
      if (!rest.tail().isNil()) {
        write('\n');
      }
    }
    return true;
  }

  @Override
  public void flush() throws IOException {
    int pending = length;
    length = 0;
    if (pending > 0) {
      stream.write(buffer, 0, pending);
    }
    stream.flush();
  }
}
