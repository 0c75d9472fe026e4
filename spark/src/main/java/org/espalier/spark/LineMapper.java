package org.espalier.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.espalier.vm.traversal.CharacterTable;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** A line map, as {@code avram -l} runs it. */
record LineMapper(Tree code, LimitedRun run, SplitOutput out, Split split) implements SplitMapper {
  @Override
  public void mapLines(byte[] lines) throws IOException {
    // HotSpot searches a string, but not an array, many bytes at a time.
    String searched = new String(lines, ISO_8859_1);
    CharacterTable table = run.tableFor(code);
    byte[] mapped = new byte[table == null ? 0 : lines.length];
    int mappedTo = 0;
    for (int start = 0; start < lines.length; ) {
      int end = searched.indexOf('\n', start);
      if (end < mappedTo) {
        out.add(mapped, start, end + 1);
        out.count(1);
      } else {
        mapLine(lines, start, end);
        mappedTo = table == null ? 0 : table.mapLines(lines, end + 1, lines.length, mapped);
      }
      start = end + 1;
    }
  }

  /** The input's last line is mapped even if empty, and has no end. Another file's is given one. */
  @Override
  public void mapLastLine(byte[] line) throws IOException {
    if (split.isInLastFile()) {
      mapLine(line, 0, line.length);
      out.leaveLineOpen();
    } else if (line.length > 0) {
      mapLine(line, 0, line.length);
    }
  }

  private void mapLine(byte[] bytes, int from, int to) throws IOException {
    try {
      out.addLine(run.valueOf(code, PackedText.of(bytes, from, to)));
      out.count(1);
    } catch (Raised exception) {
      out.reject(bytes, from, to, exception);
    }
  }
}
