package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.traversal.CharacterTable;
import org.espalier.vm.traversal.ItemWise;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.TextBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code map(f) nil = nil}, and {@code map(f) (x,y) = (f x, map(f) y)}. */
final class MapList extends ItemWise {

  MapList(Tree code) {
    super(code);
  }

  @Override
  protected Node decodeFunction() {
    return Decoder.node(Combinator.MAP.operand(code, 0));
  }

  @Override
  protected void take(
      PackedText run, CharacterTable table, TextBuilder out, Strand strand, int depth) {
    table.map(run, out, strand, depth);
  }

  @Override
  protected Tree join(TextBuilder out, @Nullable Tree shared, Tree later) {
    return out.buildOnto(later);
  }

  @Override
  protected Walk walk(Tree x) {
    return new Mapping(x);
  }

  static final class Mapping extends Walk {
    private Tree rest;
    private final ListBuilder results = new ListBuilder();

    Mapping(Tree list) {
      rest = list;
    }

    @Override
    protected @Nullable Tree next() {
      return rest.isNil() ? null : rest.head();
    }

    @Override
    protected void accept(Tree result) {
      results.add(result);
      rest = rest.tail();
    }

    @Override
    protected Tree result() {
      return results.build();
    }
  }
}
