package org.espalier.vm.jet.text;

import java.util.Arrays;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Pieces;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.TextBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that measure and cut any list, and take packed text a run at a time. */
final class Slicing {
  private Slicing() {}

  static final class Length extends Jet {
    Length() {
      super("length", 1);
    }

    @Override
    public Tree apply(Tree list, Tree unused, Tree alsoUnused) {
      return Word.of(Strings.lengthOf(list));
    }
  }

  static final class Drop extends Jet {
    Drop() {
      super("drop", 2);
    }

    @Override
    public @Nullable Tree apply(Tree count, Tree list, Tree unused) {
      long left = Word.valueOf(count);
      Tree rest = list;
      while (left > 0 && !rest.isNil()) {
        if (rest instanceof PackedText run) {
          int skipped = (int) Math.min(left, run.length());
          rest = run.startingAt(run.from() + skipped);
          left -= skipped;
        } else {
          rest = rest.tail();
          left--;
        }
      }
      return left == Word.NONE ? null : rest;
    }
  }

  /** What is taken may be kept, and a slice would keep its whole buffer, so it is a copy. */
  static final class Take extends Jet {
    Take() {
      super("take", 2);
    }

    @Override
    public @Nullable Tree apply(Tree count, Tree list, Tree unused) {
      long wanted = Word.valueOf(count);
      if (wanted <= 0) {
        return wanted == Word.NONE ? null : Tree.NIL;
      }
      return list instanceof PackedText run && wanted <= run.length()
          ? copy(run, (int) wanted)
          : fromSeveral(wanted, list);
    }

    private static Tree copy(PackedText run, int count) {
      return PackedText.of(
          Arrays.copyOfRange(run.bytes(), run.from(), run.from() + count), 0, count);
    }

    private static Tree fromSeveral(long count, Tree list) {
      TextBuilder taken = new TextBuilder();
      Tree rest = list;
      for (long left = count; left > 0 && !rest.isNil(); ) {
        if (rest instanceof PackedText run) {
          int length = (int) Math.min(left, run.length());
          taken.addAll(copy(run, length));
          rest = run.rest();
          left -= length;
        } else {
          taken.add(rest.head());
          rest = rest.tail();
          left--;
        }
      }
      return taken.build();
    }
  }

  /**
   * {@code (characters,text)} gives the number of items before the first that is, or is not, one.
   */
  static final class Span extends Jet {
    private final boolean stopsAtMember;

    Span(String name, boolean stopsAtMember) {
      super(name, 2);
      this.stopsAtMember = stopsAtMember;
    }

    @Override
    public @Nullable Tree apply(Tree characters, Tree text, Tree unused) {
      boolean[] members = CharacterSet.membersOf(characters);
      if (members == null) {
        return null;
      }
      long count = 0;
      for (Tree rest = text; !rest.isNil(); ) {
        if (rest instanceof PackedText run) {
          int end = stopIn(run, members);
          count += end - run.from();
          rest = end < run.to() ? Tree.NIL : run.rest();
        } else {
          int code = Characters.codeOf(rest.head());
          if ((code >= 0 && members[code]) == stopsAtMember) {
            break;
          }
          count++;
          rest = rest.tail();
        }
      }
      return Word.of(count);
    }

    private int stopIn(PackedText run, boolean[] members) {
      byte[] bytes = run.bytes();
      int index = run.from();
      while (index < run.to() && members[bytes[index] & 0xff] != stopsAtMember) {
        index++;
      }
      return index;
    }
  }

  /** The characters of a string, which is most often a constant. */
  private static final class CharacterSet extends Memo {
    private final boolean[] members = new boolean[256];

    CharacterSet(byte[] characters) {
      for (byte character : characters) {
        members[character & 0xff] = true;
      }
    }

    static boolean @Nullable [] membersOf(Tree characters) {
      if (Memo.of(characters) instanceof CharacterSet known) {
        return known.members;
      }
      byte[] bytes = characters.isNil() ? null : Text.bytes(characters);
      if (bytes == null) {
        return null;
      }
      CharacterSet set = new CharacterSet(bytes);
      set.attachTo(characters);
      return set.members;
    }
  }

  static final class Split extends Jet {
    Split() {
      super("split", 2);
    }

    @Override
    public @Nullable Tree apply(Tree separator, Tree text, Tree unused) {
      int code = Characters.codeOf(separator);
      return code < 0 ? null : Pieces.of(text, code);
    }
  }

  /** Takes only the case that undoes a {@link Split}. */
  static final class Join extends Jet {
    Join() {
      super("join", 2);
    }

    @Override
    public @Nullable Tree apply(Tree separator, Tree list, Tree unused) {
      return list instanceof Pieces pieces
              && separator.sameAs(Lists.of(Characters.of(pieces.separator())))
          ? pieces.joined()
          : null;
    }
  }
}
