package org.espalier.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Where a split's records go, good and bad, and their counts. A bad one leaves no output. */
final class SplitOutput {
  private static final int SHOWN_BYTES = 200;

  private final OutputStream out;
  private final @Nullable OutputStream rejects;
  private byte[] buffer = new byte[1 << 17];
  private int length;
  private long records;
  private long rejected;

  SplitOutput(OutputStream out, @Nullable OutputStream rejects) {
    this.out = out;
    this.rejects = rejects;
  }

  static Raised notText() {
    return LimitedRun.halted("invalid text format: the code must give a string for each line");
  }

  /** Adds a string and a line break, or nothing if the tree is no string. */
  void addLine(Tree string) {
    reserve(Lists.length(string) + 1);
    int end = Text.copy(string, buffer, length);
    if (end < 0) {
      throw notText();
    }
    buffer[end] = '\n';
    length = end + 1;
  }

  void add(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, buffer, length, to - from);
    length += to - from;
  }

  /** Takes back the line break that was added since the last flush, if any was. */
  void leaveLineOpen() {
    length = Math.max(0, length - 1);
  }

  void count(int goodRecords) {
    records += goodRecords;
  }

  /** Sets a record aside, or ends the job if there is nowhere to put it. */
  void reject(byte[] bytes, int from, int to, Raised exception) throws IOException {
    if (rejects == null) {
      String shown = new String(bytes, from, Math.min(to - from, SHOWN_BYTES), UTF_8);
      String rest = to - from > SHOWN_BYTES ? "..." : "";
      throw new InvalidJobException(LimitedRun.messageOf(exception) + "\nrecord: " + shown + rest);
    }
    rejects.write(bytes, from, to - from);
    rejects.write('\n');
    records++;
    rejected++;
  }

  void flush() throws IOException {
    out.write(buffer, 0, length);
    length = 0;
  }

  long records() {
    return records;
  }

  long rejected() {
    return rejected;
  }

  private void reserve(int count) {
    if (count > buffer.length - length) {
      buffer = Arrays.copyOf(buffer, Math.max(Math.addExact(length, count), 2 * buffer.length));
    }
  }
}
