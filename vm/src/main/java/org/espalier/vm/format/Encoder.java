package org.espalier.vm.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import org.espalier.vm.tree.Tree;

/** Writes one tree level by level, 1 for a pair and 0 for nil, in lines of 79 digits. */
final class Encoder {
  private static final int LINE_LENGTH = 79;

  private final OutputStream out;
  private final ArrayDeque<Tree> pairs = new ArrayDeque<>();
  private final byte[] line = new byte[LINE_LENGTH + 1];
  private int column;
  private int digit;
  private int bits;

  Encoder(OutputStream out) {
    this.out = out;
  }

  void write(Tree tree) throws IOException {
    visit(tree);
    for (Tree pair = pairs.poll(); pair != null; pair = pairs.poll()) {
      visit(pair.head());
      visit(pair.tail());
    }
    while (bits != 0) {
      visit(Tree.NIL);
    }
    endLine();
  }

  private void visit(Tree tree) throws IOException {
    digit <<= 1;
    if (!tree.isNil()) {
      digit |= 1;
      pairs.add(tree);
    }
    if (++bits == SixBitDigits.BITS) {
      line[column++] = (byte) (SixBitDigits.ZERO + digit);
      digit = 0;
      bits = 0;
      if (column == LINE_LENGTH) {
        endLine();
      }
    }
  }

  private void endLine() throws IOException {
    line[column] = '\n';
    out.write(line, 0, column + 1);
    column = 0;
  }
}
