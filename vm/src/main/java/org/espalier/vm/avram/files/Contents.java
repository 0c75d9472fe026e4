package org.espalier.vm.avram.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.avram.options.CommandLine;
import org.espalier.vm.avram.options.Option;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.avram.streams.Output;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Pieces;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A file as code sees it: {@code (nil, lines)} for text, and {@code (preamble, tree)} for data,
 * where a preamble of one empty string stands for none.
 */
public final class Contents {
  private static final List<String> NO_PREAMBLE = List.of("");

  /** From this many bytes, a cell for each costs more than unpacking the lines that are used. */
  private static final int LARGE_TEXT = 1 << 20;

  private Contents() {}

  /** The data if there is any, or else the bytes as text. */
  static Tree of(byte[] bytes, @Nullable DataFile data) {
    if (data == null) {
      return Tree.pair(Tree.NIL, lines(bytes));
    }
    List<String> preamble = data.preamble().isEmpty() ? NO_PREAMBLE : data.preamble();
    return Tree.pair(Text.lines(preamble.toArray(new String[0])), data.tree());
  }

  public static Tree ofStandardInput(CommandLine line, CommandStreams console) throws IOException {
    byte[] bytes = console.in.readRest();
    return of(bytes, line.has(Option.FORCE_TEXT_INPUT) ? null : DataFile.recognize(bytes));
  }

  /** Text that ends in a line break has an empty last line. Empty text has none. */
  private static Tree lines(byte[] bytes) {
    if (bytes.length >= LARGE_TEXT) {
      return Pieces.of(PackedText.of(bytes, 0, bytes.length), '\n');
    }
    Tree lines = Tree.NIL;
    int end = bytes.length;
    for (int i = end - 1; i >= 0; i--) {
      if (bytes[i] == '\n') {
        lines = Tree.pair(Text.of(bytes, i + 1, end), lines);
        end = i;
      }
    }
    return bytes.length == 0 ? Tree.NIL : Tree.pair(Text.of(bytes, 0, end), lines);
  }

  public static void write(Tree contents, Output out) throws IOException {
    DataFile data = asData(contents);
    if (data != null) {
      data.writeTo(out);
    } else if (!out.writeLines(contents.tail())) {
      throw CommandFailure.notText(
          3, "text must be a list of strings; -r writes any result as data");
    }
  }

  static @Nullable DataFile asData(Tree contents) {
    if (contents.head().isNil()) {
      return null;
    }
    List<String> preamble = new ArrayList<>();
    for (Tree item : Lists.items(contents.head())) {
      String line = Text.string(item);
      if (line == null || line.indexOf('\n') >= 0) {
        throw new CommandFailure(
            "invalid output preamble format",
            "item " + (preamble.size() + 1) + " of the preamble is not one line of text");
      }
      preamble.add(line);
    }
    return new DataFile(preamble.equals(NO_PREAMBLE) ? List.of() : preamble, contents.tail());
  }
}
