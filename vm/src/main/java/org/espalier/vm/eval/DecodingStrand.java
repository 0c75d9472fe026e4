package org.espalier.vm.eval;

import org.espalier.vm.code.Code;
import org.espalier.vm.combinator.Decoder;
import org.espalier.vm.jit.Entry;
import org.espalier.vm.jit.Linker;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.RunState;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Tree;

/**
 * Joins the runtime to the combinators, of which it knows nothing. This is the only kind of strand,
 * so the JVM binds every call of one directly.
 */
final class DecodingStrand extends Strand {
  DecodingStrand(RunState run) {
    super(run);
  }

  @Override
  public Entry recursionOf(Tree f) {
    return Memo.of(f) instanceof Node node ? node.recursive() : recursionOfNew(f);
  }

  /** Programs apply a function g that is data by making {@code compose(g,right)} each time. */
  private static Entry recursionOfNew(Tree f) {
    if (!f.isNil() && f.tail().isNil() && !f.head().isNil()) {
      Tree g = f.head().head();
      if (!g.isNil() && f.head().tail().sameAs(Code.RIGHT)) {
        return Decoder.node(g).plain();
      }
    }
    return Decoder.callee(f).recursive();
  }

  @Override
  public Entry applicationOf(Tree f) {
    return f.isNil() ? recursionOfNew(Code.compose(f, Code.RIGHT)) : Decoder.node(f).plain();
  }

  @Override
  public Linker linker() {
    return NodeLinker.INSTANCE;
  }

  @Override
  protected Strand sibling() {
    return new DecodingStrand(run);
  }

  @Override
  protected RuntimeException cancelled() {
    return new Stopped(Stopped.Reason.CANCELLED);
  }

  @Override
  protected RuntimeException outOfSteps() {
    return new Stopped(Stopped.Reason.OUT_OF_STEPS);
  }
}
