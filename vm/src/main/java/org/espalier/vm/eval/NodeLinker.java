package org.espalier.vm.eval;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.combinator.Conditional;
import org.espalier.vm.combinator.Decoder;
import org.espalier.vm.combinator.Note;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jit.Entry;
import org.espalier.vm.jit.Linker;
import org.espalier.vm.jit.Shape;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Answers the compiler from the interpreter's nodes. */
final class NodeLinker implements Linker {
  static final NodeLinker INSTANCE = new NodeLinker();

  private NodeLinker() {}

  @Override
  public Entry entry(Tree code, Shape shape) {
    Node node = Decoder.node(code);
    if (shape.sameAs(Shape.recursive(code))) {
      return node.recursive();
    }
    return node.isQuickEnough() || node.recalls() || (isOpaque(code) && jet(code) == null)
        ? node.plain()
        : node.plain().variant(shape);
  }

  @Override
  public boolean isOpaque(Tree code) {
    return switch (Combinator.of(code)) {
      case NOTE -> ((Note) Decoder.node(code)).isMoreThanComment();
      case GUARD, PROFILE, INTERACT, REDUCE, SORT, TRANSFER -> true;
      case VERSION, LIBRARY, HAVE, VACANT -> true;
      default -> false;
    };
  }

  @Override
  public boolean standsAlone(Tree code) {
    return Memo.of(code) instanceof Node node && (node.isShared || node.isHot());
  }

  @Override
  public boolean recalls(Tree code) {
    return Memo.of(code) instanceof Node node && node.recalls();
  }

  @Override
  public int timesTaken(Tree conditional, boolean outcome) {
    if (Memo.of(conditional) instanceof Conditional node) {
      return (outcome ? node.timesTrue : node.timesNil) & Integer.MAX_VALUE;
    }
    return 0;
  }

  @Override
  public @Nullable Jet jet(Tree code) {
    return Combinator.of(code) == Combinator.NOTE ? ((Note) Decoder.node(code)).jet : null;
  }
}
