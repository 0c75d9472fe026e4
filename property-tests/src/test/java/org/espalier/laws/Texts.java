package org.espalier.laws;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.espalier.generators.Trees;
import org.espalier.vm.tree.Backwards;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Pieces;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Lists in each of the forms that text can take. */
final class Texts {
  private Texts() {}

  /**
   * Runs of bytes, cells and gathered text in any mixture, at times with an item that is no
   * character.
   */
  static Arbitrary<Tree> mixed() {
    Arbitrary<String> strings =
        Arbitraries.oneOf(
            Arbitraries.strings().withChars("aab \n\0\u00ff").ofMaxLength(4),
            Arbitraries.strings().withChars("aab \n\u00e9").ofMaxLength(70),
            Arbitraries.strings().withChars("-0129").ofMaxLength(21));
    Arbitrary<Tree> runs =
        strings.map(
            text -> PackedText.of(("<" + text + ">").getBytes(ISO_8859_1), 1, text.length() + 1));
    return Arbitraries.oneOf(
            runs,
            runs,
            runs,
            strings.map(Text::of),
            runs.map(run -> Backwards.onto(run, Tree.NIL)),
            Trees.upTo(3).map(Lists::of))
        .list()
        .ofMaxSize(3)
        .map(Texts::joined);
  }

  /** Those, and lists that are made of them as they are walked. */
  static Arbitrary<Tree> inAnyForm() {
    return Arbitraries.oneOf(
        mixed(),
        mixed(),
        mixed(),
        mixed().map(text -> Pieces.of(text, '\n')),
        mixed().map(text -> Lists.distribute(Tree.TRUE, text)));
  }

  private static Tree joined(List<Tree> parts) {
    Tree text = Tree.NIL;
    for (Tree part : parts) {
      text =
          part instanceof PackedText run
              ? PackedText.of(run.bytes(), run.from(), run.to(), text)
              : Lists.cat(part, text);
    }
    return text;
  }

  /** The same tree with nothing packed. */
  static Tree plain(Tree tree) {
    return plain(tree, new IdentityHashMap<>(Map.of(Tree.NIL, Tree.NIL)));
  }

  private static Tree plain(Tree tree, Map<Tree, Tree> copies) {
    if (!copies.containsKey(tree)) {
      copies.put(tree, Tree.pair(plain(tree.head(), copies), plain(tree.tail(), copies)));
    }
    return copies.get(tree);
  }
}
