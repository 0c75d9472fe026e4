package org.espalier.vm.jet.data;

import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual CSV record, whose fields are slices of the text and which ends at an LF. Most
 * files then need no parser to be loaded and warmed.
 */
final class PlainRows {
  private PlainRows() {}

  /** The outcome of {@code read-csv}, or null for any other record. */
  static @Nullable Tree read(Tree separatorCharacter, Tree string) {
    int separator = Characters.codeOf(separatorCharacter);
    if (!(string instanceof PackedText text) || separator < 0 || "\"\r\n".indexOf(separator) >= 0) {
      return null;
    }
    byte[] bytes = text.bytes();
    int to = text.to();
    ListBuilder fields = new ListBuilder();
    for (int start = text.from(); start < to; ) {
      int quotes = bytes[start] == '"' ? 1 : 0;
      int end = endOfField(bytes, start + quotes, to, quotes == 0 ? (byte) separator : (byte) '"');
      int after = end + quotes;
      if (after >= to || (quotes == 1 && bytes[end] != '"')) {
        return null;
      }
      fields.add(PackedText.of(bytes, start + quotes, end));
      if (bytes[after] != (byte) separator) {
        int last = bytes[after] == '\r' && after + 1 < to ? after + 1 : after;
        return bytes[last] == '\n'
            ? Tree.pair(Tree.TRUE, Tree.pair(fields.build(), text.startingAt(last + 1)))
            : null;
      }
      start = after + 1;
    }
    return null;
  }

  private static int endOfField(byte[] bytes, int from, int to, byte stop) {
    int at = from;
    while (at < to && bytes[at] != stop && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }
}
