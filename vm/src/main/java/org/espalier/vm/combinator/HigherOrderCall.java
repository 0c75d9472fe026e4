package org.espalier.vm.combinator;

import java.util.Objects;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.library.HigherOrderFunction;
import org.espalier.vm.library.Libraries;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Tree;

/** {@code library(library,function) x}, where the function applies code that it finds in x. */
final class HigherOrderCall extends Node {
  /** The stack that a library's own frames take, counted in nodes. */
  private static final int LIBRARY_DEPTH = 16;

  /** Nested calls cannot move to the heap, and a large stack would take minutes to overflow. */
  private static final int DEEPEST_NESTING = 5000;

  private static final ThreadLocal<Integer> NESTING = new ThreadLocal<>();

  private final HigherOrderFunction function;

  private HigherOrderCall(Tree code, HigherOrderFunction function) {
    super(code);
    this.function = function;
  }

  /** The node for a call of any library function. */
  static Node orPlain(Tree code) {
    Tree library = Combinator.LIBRARY.operand(code, 0);
    Tree name = Combinator.LIBRARY.operand(code, 1);
    return Libraries.isHigherOrder(library, name)
        ? new HigherOrderCall(code, (HigherOrderFunction) Libraries.resolve(library, name))
        : new LibraryCall(code);
  }

  @Override
  public Tree eval(Tree x, Strand strand, int depth) {
    strand.run.effects++;
    int outer = Objects.requireNonNullElse(NESTING.get(), 0);
    if (outer == DEEPEST_NESTING) {
      throw MachineError.MEMORY_OVERFLOW.raise();
    }
    NESTING.set(outer + 1);
    try {
      return call(x, strand, depth);
    } finally {
      NESTING.set(outer);
    }
  }

  private Tree call(Tree x, Strand strand, int depth) {
    boolean onHeap = strand.run.isStepping || strand.isTooDeep(depth);
    return function.apply(
        x,
        (f, y) ->
            onHeap
                ? strand.valueOnHeap(Decoder.callee(f), y)
                : strand.valueOf(Decoder.callee(f).plain(), y, depth + LIBRARY_DEPTH));
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    stepper.give(eval(x, stepper.strand, Strand.OFF_THE_STACK));
  }
}
