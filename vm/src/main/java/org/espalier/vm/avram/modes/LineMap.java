package org.espalier.vm.avram.modes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.avram.streams.Output;
import org.espalier.vm.eval.Run;
import org.espalier.vm.traversal.CharacterTable;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;

/** {@code -l}: the code takes each line to a line. */
public final class LineMap {
  /** Code that has no table after this many bytes of a block is not asked again in it. */
  private static final int TRIAL = 256;

  private LineMap() {}

  public static void run(LoadedProgram program) throws IOException {
    CommandStreams console = program.console;
    LineBlocks blocks = new LineBlocks();
    for (byte[] read = console.in.readBlock(); read.length > 0; read = console.in.readBlock()) {
      byte[] lines = blocks.add(read);
      mapLines(program.code(), program.run, lines, 0, lines.length, console.out);
    }
    blocks.finish(program);
  }

  /**
   * Maps a range that ends with a line break. A table, if there is one, takes many lines at once.
   */
  static void mapLines(Tree code, Run run, byte[] lines, int from, int to, Output out)
      throws IOException {
    // HotSpot searches a string, but not an array, many bytes at a time.
    String searched = new String(lines, from, to - from, ISO_8859_1);
    byte[] mapped = null;
    for (int start = from; start < to; ) {
      int end = from + searched.indexOf('\n', start - from);
      mapLine(code, run, lines, start, end, out);
      out.write('\n');
      start = end + 1;
      CharacterTable table = mapped == null && start - from > TRIAL ? null : run.tableFor(code);
      if (table != null) {
        mapped = mapped != null ? mapped : new byte[to];
        int stop = table.mapLines(lines, start, to, mapped);
        int whole = from + searched.lastIndexOf('\n', stop - from - 1) + 1;
        out.write(mapped, start, whole - start);
        start = whole;
      }
    }
  }

  static int endOfLine(byte[] lines, int from) {
    int end = from;
    while (lines[end] != '\n') {
      end++;
    }
    return end;
  }

  static void mapLine(Tree code, Run run, byte[] bytes, int from, int to, Output out)
      throws IOException {
    if (!out.writeString(run.valueOf(code, PackedText.of(bytes, from, to)))) {
      throw CommandFailure.notText(2, "under -l the code must give a string for each line");
    }
  }
}
