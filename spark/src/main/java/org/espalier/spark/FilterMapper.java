package org.espalier.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/**
 * A filter of {@code espalier each}. It is given a block at a time, and a block that raises is
 * divided until each bad record is alone.
 */
record FilterMapper(Tree code, LimitedRun run, SplitOutput out, Split split)
    implements SplitMapper {
  private static final int DIVISIONS = 16;
  private static final String BYTE_ORDER_MARK = "\357\273\277";

  /** How the files begin that the filter itself refuses: UTF-16, UTF-32, gzip, zip, zstd and xz. */
  private static final List<String> NOT_TEXT =
      List.of(
          "\377\376", "\376\377", "\0\0\376\377", "\037\213", "PK\3\4", "(\265/\375", "\3757zX");

  @Override
  public void mapLines(byte[] lines) throws IOException {
    String text = new String(lines, ISO_8859_1);
    if (isAtStartOfFile() && NOT_TEXT.stream().anyMatch(text::startsWith)) {
      throw new InvalidJobException(
          "this format cannot be split: it is UTF-16, UTF-32, an archive, or compressed under a"
              + " name that does not say so");
    }
    int[] starts =
        IntStream.iterate(
                0, at -> at >= 0, at -> at == text.length() ? -1 : text.indexOf('\n', at) + 1)
            .toArray();
    mapBatch(new Block(lines, text, starts), 0, starts.length - 1);
  }

  /** A whole file that has no LF, and ends in CR, has CR for its line ends. */
  @Override
  public void mapLastLine(byte[] line) throws IOException {
    String text = new String(line, ISO_8859_1);
    if (isAtStartOfFile() && text.endsWith("\r")) {
      mapLines(text.replace('\r', '\n').getBytes(ISO_8859_1));
    } else if (!text.isEmpty()) {
      mapLines((text + "\n").getBytes(ISO_8859_1));
    }
  }

  private void mapBatch(Block block, int first, int end) throws IOException {
    int count = end - first;
    if (count == 1 || (count > 1 && run.allowsBatches())) {
      try {
        Tree printed = run.valueOf(code, block.lines(first, end, isAtStartOfFile()));
        Lists.items(printed).forEach(out::addLine);
        out.count(count);
        return;
      } catch (Raised exception) {
        if (count == 1) {
          RecordCode.refuseIfUnsplittable(exception);
          out.reject(block.bytes, block.starts[first], block.starts[end] - 1, exception);
          return;
        }
      }
    }
    int share = Math.max(1, count / DIVISIONS);
    for (int from = first; from < end; from += share) {
      mapBatch(block, from, Math.min(end, from + share));
    }
  }

  private boolean isAtStartOfFile() {
    return split.start() == 0 && out.records() == 0;
  }

  /** Lines as bytes and as a string, with the start of each and the end of the last. */
  private static final class Block {
    final byte[] bytes;
    final String text;
    final int[] starts;

    Block(byte[] bytes, String text, int[] starts) {
      this.bytes = bytes;
      this.text = text;
      this.starts = starts;
    }

    Tree lines(int first, int end, boolean beginsFile) {
      Tree lines = Tree.NIL;
      for (int i = end - 1; i >= first; i--) {
        lines = Tree.pair(PackedText.of(bytes, starts[i], starts[i + 1] - 1), lines);
      }
      int start = starts[first];
      if (beginsFile || !text.startsWith(BYTE_ORDER_MARK, start)) {
        return lines;
      }
      // The filter drops a mark that begins a batch, so within a file it is given one to drop.
      Tree marked = PackedText.of(bytes, start, start + BYTE_ORDER_MARK.length(), lines.head());
      return Tree.pair(marked, lines.tail());
    }
  }
}
