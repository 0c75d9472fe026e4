package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.traversal.Traversal;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code reduce(f,k) nil = k}. Any other list has f applied to its items two by two, an odd one
 * being kept at the end, until one item is left.
 */
final class Reduce extends Traversal {

  Reduce(Tree code) {
    super(code);
  }

  @Override
  protected Node decodeFunction() {
    return Decoder.node(Combinator.REDUCE.operand(code, 0));
  }

  @Override
  protected Walk walk(Tree x) {
    return new Rounds(x.isNil() ? Lists.of(Combinator.REDUCE.operand(code, 1)) : x);
  }

  private static final class Rounds extends Walk {
    private Tree rest;
    private final ListBuilder results = new ListBuilder();

    Rounds(Tree list) {
      rest = list;
    }

    @Override
    protected @Nullable Tree next() {
      if (rest.isNil() || rest.tail().isNil()) {
        rest = results.buildOnto(rest);
      }
      return rest.tail().isNil() ? null : Tree.pair(rest.head(), rest.tail().head());
    }

    @Override
    protected void accept(Tree result) {
      results.add(result);
      rest = rest.tail().tail();
    }

    @Override
    protected Tree result() {
      return rest.head();
    }
  }
}
