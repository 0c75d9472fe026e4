package org.espalier.vm.jet.text;

import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets that take text as characters in UTF-8. */
final class Unicode {

  private Unicode() {}

  static final class CharacterText extends Jet {
    CharacterText() {
      super("character-text", 1);
    }

    @Override
    public @Nullable Tree apply(Tree integer, Tree unused, Tree alsoUnused) {
      long code = Word.valueOf(integer);
      if (!Utf8.isCode(code)) {
        return null;
      }
      byte[] bytes = new byte[Utf8.WIDEST];
      return PackedText.of(bytes, 0, Utf8.encode((int) code, bytes, 0));
    }
  }

  /** Declines a character outside ASCII unless all of it is in one run. */
  static final class FirstCharacter extends Jet {
    FirstCharacter() {
      super("first-character", 1);
    }

    @Override
    public @Nullable Tree apply(Tree text, Tree unused, Tree alsoUnused) {
      if (text instanceof PackedText run && (run.length() >= Utf8.WIDEST || run.rest().isNil())) {
        int code = Utf8.decode(run.bytes(), run.from(), run.to());
        return Tree.pair(Word.of(code), run.startingAt(run.from() + Utf8.width(code)));
      }
      int code = text.isNil() ? -1 : Characters.codeOf(text.head());
      return code < 0 || code >= 0x80 ? null : Tree.pair(Word.of(code), text.tail());
    }
  }

  static final class Decode extends Jet {
    Decode() {
      super("utf8-decode", 1);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
      FlatText text = FlatText.bytesOf(tree);
      if (text == null) {
        return null;
      }
      ListBuilder codes = new ListBuilder();
      for (int offset = text.from; offset < text.to; offset = text.after(offset)) {
        codes.add(Word.of(text.codeAt(offset)));
      }
      return codes.build();
    }
  }

  static final class Encode extends Jet {
    Encode() {
      super("utf8-encode", 1);
    }

    @Override
    public @Nullable Tree apply(Tree codes, Tree unused, Tree alsoUnused) {
      if (Lists.count(codes) > FlatText.LONGEST) {
        return null;
      }
      int size = 0;
      for (Tree rest = codes; !rest.isNil(); rest = rest.tail()) {
        long code = Word.valueOf(rest.head());
        if (!Utf8.isCode(code)) {
          return null;
        }
        size += Utf8.width((int) code);
      }
      byte[] bytes = new byte[size];
      int end = 0;
      for (Tree rest = codes; !rest.isNil(); rest = rest.tail()) {
        end = Utf8.encode((int) Word.valueOf(rest.head()), bytes, end);
      }
      return PackedText.of(bytes, 0, end);
    }
  }

  static final class Length extends Jet {
    Length() {
      super("utf8-length", 1);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree unused, Tree alsoUnused) {
      FlatText.Indexed text = FlatText.indexed(tree);
      return text == null ? null : Word.of(text.length);
    }
  }

  static final class Ref extends KeyedJet {
    Ref() {
      super("utf8-ref", 2);
    }

    @Override
    public @Nullable Tree apply(Tree tree, long index, Tree unused) {
      FlatText.Indexed text = FlatText.indexed(tree);
      if (text == null || index == Word.NONE) {
        return null;
      }
      return index < 0 || index >= text.length
          ? Tree.NIL
          : Word.of(text.codeAt(text.offsetOf((int) index)));
    }
  }

  /** The result shares the text's bytes. */
  static final class Slice extends Jet {
    Slice() {
      super("utf8-slice", 3);
    }

    @Override
    public @Nullable Tree apply(Tree tree, Tree first, Tree limit) {
      FlatText.Indexed text = FlatText.indexed(tree);
      long start = Word.valueOf(first);
      long end = Word.valueOf(limit);
      return text == null || start < 0 || end < start || end > text.length
          ? null
          : text.slice(text.offsetOf((int) start), text.offsetOf((int) end));
    }
  }
}
