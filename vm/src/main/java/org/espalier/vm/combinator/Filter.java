package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.traversal.CharacterTable;
import org.espalier.vm.traversal.ItemWise;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.TextBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code filter(p) list} keeps the items for which p is not nil. */
final class Filter extends ItemWise {

  Filter(Tree code) {
    super(code);
  }

  @Override
  protected Node decodeFunction() {
    return Decoder.node(Combinator.FILTER.operand(code, 0));
  }

  @Override
  protected void take(
      PackedText run, CharacterTable table, TextBuilder out, Strand strand, int depth) {
    table.filter(run, out, strand, depth);
  }

  @Override
  protected Tree join(TextBuilder out, @Nullable Tree shared, Tree later) {
    return shared == null
        ? out.buildOnto(later)
        : Lists.cat(Lists.distribute(shared, out.build()), later);
  }

  @Override
  protected Walk walk(Tree x) {
    return new Filtering(x);
  }

  private static final class Filtering extends Walk {
    private Tree rest;
    private final ListBuilder kept = new ListBuilder();

    Filtering(Tree list) {
      rest = list;
    }

    @Override
    protected @Nullable Tree next() {
      return rest.isNil() ? null : rest.head();
    }

    @Override
    protected void accept(Tree result) {
      if (!result.isNil()) {
        kept.add(rest.head());
      }
      rest = rest.tail();
    }

    @Override
    protected Tree result() {
      return kept.build();
    }
  }
}
