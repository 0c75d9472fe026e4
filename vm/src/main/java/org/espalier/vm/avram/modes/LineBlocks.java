package org.espalier.vm.avram.modes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Gathers input into blocks of whole lines. */
final class LineBlocks {
  private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
  private boolean empty = true;

  /** The lines that these bytes complete, each with its line break. There may be none. */
  byte[] add(byte[] bytes) {
    empty = false;
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    byte[] lines = {};
    if (end > 0) {
      unfinished.write(bytes, 0, end);
      lines = unfinished.toByteArray();
      unfinished.reset();
    }
    unfinished.write(bytes, end, bytes.length - end);
    return lines;
  }

  /** Maps what follows the last line break: a line even if empty, unless there was no input. */
  void finish(LoadedProgram program) throws IOException {
    if (!empty) {
      byte[] line = unfinished.toByteArray();
      LineMap.mapLine(program.code(), program.run, line, 0, line.length, program.console.out);
    }
  }
}
