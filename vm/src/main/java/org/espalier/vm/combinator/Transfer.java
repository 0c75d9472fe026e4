package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Automaton;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.traversal.Traversal;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.TextBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code transfer(f) list} runs f as a state machine: first on nil, then on each (state, item),
 * with nil for the item once the list has ended. It joins the outputs until f gives nil for (state,
 * output).
 */
final class Transfer extends Traversal {

  Transfer(Tree code) {
    super(code);
  }

  @Override
  protected Node decodeFunction() {
    return Decoder.node(Combinator.TRANSFER.operand(code, 0));
  }

  @Override
  protected Walk walk(Tree x) {
    return new Transducing(x);
  }

  /** Packed text goes through an {@link Automaton}, for as long as that is of use. */
  @Override
  public Tree traverse(Tree x, Strand strand, int depth) {
    if (!(x instanceof PackedText)) {
      return super.traverse(x, strand, depth);
    }
    Automaton automaton = strand.automatonFor(this);
    Automaton.Transducer f = argument -> strand.valueOf(function().plain(), argument, depth + 3);
    TextBuilder out = new TextBuilder();
    Tree rest = x;
    Tree step = f.apply(Tree.NIL);
    while (!step.isNil() && automaton.isUseful() && rest instanceof PackedText run) {
      out.addAll(step.tail());
      Automaton.Replay replay = automaton.replay(step.head(), run.bytes(), run.from(), run.to());
      out.addAll(replay.output());
      int position = replay.position();
      step =
          position == run.to()
              ? Tree.pair(replay.state(), Tree.NIL)
              : automaton.step(f, replay.state(), run.bytes()[position++] & 0xff);
      rest = run.startingAt(position);
    }
    Transducing remainder = new Transducing(rest);
    remainder.accept(step);
    return out.buildOnto(drive(remainder, strand, depth));
  }

  private static final class Transducing extends Walk {
    private Tree rest;
    private final ListBuilder outputs = new ListBuilder();
    private @Nullable Tree argument = Tree.NIL;

    Transducing(Tree list) {
      rest = list;
    }

    @Override
    protected @Nullable Tree next() {
      return argument;
    }

    @Override
    protected void accept(Tree result) {
      if (result.isNil()) {
        argument = null;
        return;
      }
      outputs.addAll(result.tail());
      argument = Tree.pair(result.head(), rest.isNil() ? rest : rest.head());
      rest = rest.isNil() ? rest : rest.tail();
    }

    @Override
    protected Tree result() {
      return outputs.build();
    }
  }
}
