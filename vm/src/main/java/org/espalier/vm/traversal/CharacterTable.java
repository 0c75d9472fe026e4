package org.espalier.vm.traversal;

import org.espalier.vm.runtime.NodeEntry;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.TextBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * What a function gives for each character. It is filled as bytes are met, so the function is
 * applied, and raises, in the order of the plain rule. Threads may race to fill it.
 */
public final class CharacterTable {
  private static final int BYTES = 256;

  // An entry has the result's byte, if that is a character, under these flags.
  private static final int KNOWN = 1 << 8;
  private static final int CHARACTER = 1 << 9;
  private static final int TRUE_SHIFT = 10;

  /** If this is not null, the function takes it paired with the character. */
  final @Nullable Tree shared;

  private final NodeEntry function;
  private final char[] entries = new char[BYTES];
  private final char[] lineEntries = new char[BYTES];
  private final @Nullable Tree[] results = new Tree[BYTES];

  CharacterTable(NodeEntry function, @Nullable Tree shared) {
    this.function = function;
    this.shared = shared;
    lineEntries['\n'] = CHARACTER | '\n';
  }

  /** Adds the result for each character of the run. */
  public void map(PackedText run, TextBuilder out, Strand strand, int depth) {
    byte[] bytes = run.bytes();
    byte[] mapped = new byte[run.length()];
    int offset = run.from();
    int common = CHARACTER;
    for (int i = 0; i < mapped.length; i++) {
      int entry = entries[bytes[offset + i] & 0xff];
      common &= entry;
      mapped[i] = (byte) entry;
    }
    if (common != 0) {
      out.addSlice(mapped, 0, mapped.length);
    } else {
      mapOneByOne(run, mapped, out, strand, depth);
    }
  }

  private void mapOneByOne(
      PackedText run, byte[] mapped, TextBuilder out, Strand strand, int depth) {
    byte[] bytes = run.bytes();
    int offset = run.from();
    int start = 0;
    for (int i = 0; i < mapped.length; i++) {
      int entry = entries[bytes[offset + i] & 0xff];
      if ((entry & CHARACTER) == 0) {
        Tree result = resultFor(bytes[offset + i] & 0xff, strand, depth);
        entry = Characters.codeOf(result);
        if (entry < 0) {
          out.addSlice(mapped, start, i);
          out.add(result);
          start = i + 1;
        }
      }
      mapped[i] = (byte) entry;
    }
    out.addSlice(mapped, start, mapped.length);
  }

  /**
   * Maps bytes for as long as their results are known characters, and leaves line breaks as they
   * are. Gives the index at which it stopped.
   */
  public int mapLines(byte[] lines, int from, int to, byte[] mapped) {
    for (int i = from; i < to; i++) {
      int entry = lineEntries[lines[i] & 0xff];
      if ((entry & CHARACTER) == 0) {
        return i;
      }
      mapped[i] = (byte) entry;
    }
    return to;
  }

  /** Adds the characters of the run whose result is not nil. */
  public void filter(PackedText run, TextBuilder out, Strand strand, int depth) {
    byte[] bytes = run.bytes();
    byte[] kept = new byte[run.length()];
    int count = 0;
    for (int i = run.from(); i < run.to(); i++) {
      int entry = entries[bytes[i] & 0xff];
      kept[count] = bytes[i];
      count +=
          (entry != 0 ? entry : entryOf(resultFor(bytes[i] & 0xff, strand, depth))) >> TRUE_SHIFT;
    }
    out.addSlice(kept, 0, count);
  }

  private Tree resultFor(int code, Strand strand, int depth) {
    Tree known = results[code];
    if (known != null) {
      return known;
    }
    Tree character = Characters.of(code);
    int effects = strand.run.effects;
    Tree result =
        strand.valueOf(function, shared == null ? character : Tree.pair(shared, character), depth);
    if (strand.run.effects == effects) {
      results[code] = result;
      entries[code] = entryOf(result);
      lineEntries[code] = code == '\n' ? lineEntries[code] : entries[code];
    }
    return result;
  }

  private static char entryOf(Tree result) {
    int code = Characters.codeOf(result);
    return (char)
        (KNOWN | (code < 0 ? 0 : CHARACTER | code) | (result.isNil() ? 0 : 1 << TRUE_SHIFT));
  }
}
