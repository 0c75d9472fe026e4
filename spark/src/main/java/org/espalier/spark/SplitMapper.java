package org.espalier.spark;

import java.io.IOException;

/** Applies one kind of code to the lines of a split. */
interface SplitMapper {
  /** Takes lines that each have their line break. */
  void mapLines(byte[] lines) throws IOException;

  /** Takes what follows a file's last line break, which may be nothing. */
  void mapLastLine(byte[] line) throws IOException;
}
