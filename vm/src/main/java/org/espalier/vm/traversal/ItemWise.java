package org.espalier.vm.traversal;

import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Distribution;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.TextBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A combinator that takes each item by itself, and so is a {@link CharacterTable} on text. */
public abstract class ItemWise extends Traversal {
  private @Nullable CharacterTable table;

  protected ItemWise(Tree code) {
    super(code);
  }

  protected abstract void take(
      PackedText run, CharacterTable table, TextBuilder out, Strand strand, int depth);

  /** The result for the runs that were taken and for the items after them. */
  protected abstract Tree join(TextBuilder out, @Nullable Tree shared, Tree later);

  /** What the function has given for plain characters, if it has met packed text. */
  public final @Nullable CharacterTable table() {
    CharacterTable known = table;
    return known != null && known.shared == null ? known : null;
  }

  @Override
  public final Tree traverse(Tree x, Strand strand, int depth) {
    if (x instanceof Distribution pairs && pairs.items() instanceof PackedText text) {
      return overText(text, pairs.shared(), strand, depth);
    }
    return x instanceof PackedText text
        ? overText(text, null, strand, depth)
        : super.traverse(x, strand, depth);
  }

  private Tree overText(PackedText text, @Nullable Tree shared, Strand strand, int depth) {
    CharacterTable known = table;
    if (known == null || known.shared != shared) {
      table = known = new CharacterTable(function().plain(), shared);
    }
    TextBuilder out = new TextBuilder();
    Tree rest = text;
    for (; rest instanceof PackedText run; rest = run.rest()) {
      take(run, known, out, strand, depth + 2);
    }
    if (!rest.isNil()) {
      rest = super.traverse(shared == null ? rest : Lists.distribute(shared, rest), strand, depth);
    }
    return join(out, shared, rest);
  }
}
