package org.espalier.vm.jet.text;

import java.util.Arrays;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Backwards;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that cut lines and words out of a text that is one run of bytes. */
final class Lines {

  private Lines() {}

  /** A slice would keep its whole buffer. */
  private static Tree copyWithoutReturn(byte[] bytes, int from, int to) {
    int end = to > from && bytes[to - 1] == '\r' ? to - 1 : to;
    return PackedText.of(Arrays.copyOfRange(bytes, from, end), 0, end - from);
  }

  /** The index after so many bytes of the run, or -1 if that is not known. */
  private static int endOf(Tree count, PackedText run) {
    long wanted = Word.valueOf(count);
    return wanted < 0 || (wanted > run.length() && !run.rest().isNil())
        ? -1
        : run.from() + (int) Math.min(wanted, run.length());
  }

  static final class Cut extends Jet {
    Cut() {
      super("cut-line", 1);
    }

    @Override
    public @Nullable Tree apply(Tree text, Tree unused, Tree alsoUnused) {
      if (!(text instanceof PackedText run)) {
        return null;
      }
      int end = ByteSearch.find('\n', run.bytes(), run.from(), run.to());
      if (end == run.to()) {
        return run.rest().isNil() ? Tree.NIL : acrossRuns(run);
      }
      return Tree.pair(copyWithoutReturn(run.bytes(), run.from(), end), run.startingAt(end + 1));
    }

    /** For a line that began in the block before. */
    private static @Nullable Tree acrossRuns(PackedText first) {
      if (!(first.rest() instanceof PackedText second)) {
        return null;
      }
      int end = second.find('\n');
      if (end == second.to()) {
        return null;
      }
      byte[] line = new byte[first.length() + end - second.from()];
      System.arraycopy(first.bytes(), first.from(), line, 0, first.length());
      System.arraycopy(second.bytes(), second.from(), line, first.length(), end - second.from());
      return Tree.pair(copyWithoutReturn(line, 0, line.length), second.startingAt(end + 1));
    }
  }

  static final class Chomp extends Jet {
    Chomp() {
      super("chomp", 2);
    }

    @Override
    public @Nullable Tree apply(Tree count, Tree text, Tree unused) {
      if (!(text instanceof PackedText run)) {
        return null;
      }
      int end = endOf(count, run);
      if (end <= run.from()) {
        return null;
      }
      byte[] bytes = run.bytes();
      return copyWithoutReturn(bytes, run.from(), bytes[end - 1] == '\n' ? end - 1 : end);
    }
  }

  static final class WordAt extends Jet {
    WordAt() {
      super("word-at", 2);
    }

    @Override
    public @Nullable Tree apply(Tree index, Tree text, Tree unused) {
      long before = Word.valueOf(index);
      if (before < 0 || !(text instanceof PackedText run) || !run.rest().isNil()) {
        return before >= 0 && text.isNil() ? text : null;
      }
      byte[] bytes = run.bytes();
      for (int at = run.from(), to = run.to(); ; before--) {
        while (at < to && isBlank(bytes[at])) {
          at++;
        }
        if (at == to) {
          return Tree.NIL;
        }
        int start = at;
        while (at < to && !isBlank(bytes[at])) {
          at++;
        }
        if (before == 0) {
          return Tree.pair(PackedText.of(bytes, start, at), Tree.NIL);
        }
      }
    }

    private static boolean isBlank(byte code) {
      return code <= ' ' && (code == ' ' || (code >= '\t' && code <= '\r'));
    }
  }

  static final class LineOnto extends Jet {
    LineOnto() {
      super("line-onto", 2);
    }

    @Override
    public Tree apply(Tree text, Tree earlier, Tree unused) {
      return Backwards.lineOnto(text, earlier);
    }
  }

  static final class IsUtf8 extends Jet {
    IsUtf8() {
      super("utf8?", 1);
    }

    @Override
    public @Nullable Tree apply(Tree string, Tree unused, Tree alsoUnused) {
      ByteRange text = ByteRange.of(string);
      if (text == null) {
        return null;
      }
      for (int at = text.from; (at = ByteSearch.findWide(text.bytes, at, text.to)) < text.to; ) {
        int code = Utf8.decode(text.bytes, at, text.to);
        if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
          return Tree.NIL;
        }
        at += Utf8.width(code);
      }
      return Tree.TRUE;
    }
  }

  static final class CountWithin extends Jet {
    CountWithin() {
      super("count-within", 3);
    }

    @Override
    public @Nullable Tree apply(Tree character, Tree count, Tree text) {
      int code = Characters.codeOf(character);
      if (code < 0 || !(text instanceof PackedText run)) {
        return null;
      }
      int end = endOf(count, run);
      return end < 0 ? null : Word.of(ByteSearch.count(code, run.bytes(), run.from(), end));
    }
  }
}
