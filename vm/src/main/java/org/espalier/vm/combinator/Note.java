package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.jet.EvaluatorJet;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.parallel.Parallel;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.runtime.Subroutine;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code note(f,c) x = f x}. A jet may stand in for it, or it may ask for {@link Parallel}. */
public final class Note extends Node {
  public final @Nullable Jet jet;
  private final boolean isParallel;
  private @Nullable Node f;

  Note(Tree code) {
    this(code, Jets.matching(code));
  }

  Note(Tree code, @Nullable Jet jet) {
    super(code);
    this.jet = jet;
    isParallel = Parallel.isAskedBy(code);
  }

  Node f() {
    Node known = f;
    if (known == null) {
      known =
          isMoreThanComment()
              ? new Subroutine(annotated())
              : Decoder.operand(Combinator.NOTE, code, 0);
      f = known;
    }
    return known;
  }

  private Node annotated() {
    return Decoder.node(Combinator.NOTE.operand(code, 0));
  }

  public boolean isMoreThanComment() {
    return jet != null || isParallel;
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    Tree result =
        isParallel ? Parallel.apply(annotated(), x, strand, depth + 4) : byJet(x, strand, depth);
    return result != null ? result : f().eval(x, strand, depth + 1);
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    if (encloses(x, stepper.strand) && stepper.strand.trustsJets) {
      Enclosure.step(x, f(), stepper);
      return;
    }
    Tree result =
        jet instanceof EvaluatorJet ? null : byJet(x, stepper.strand, Strand.OFF_THE_STACK);
    if (result != null) {
      stepper.give(result);
    } else {
      stepper.jump(f(), x);
    }
  }

  private @Nullable Tree byJet(Tree x, Strand strand, int depth) {
    if (jet == null || strand.run.ignoresJets) {
      return null;
    }
    Tree result = encloses(x, strand) ? Enclosure.outcome(x, strand, depth) : jet.apply(x);
    if (result != null && !strand.trustsJets && !codeGives(result, x, strand, depth)) {
      throw Raised.of("the jet " + jet.name() + " disagrees with its code", "on " + x);
    }
    return result;
  }

  private boolean encloses(Tree x, Strand strand) {
    return jet instanceof EvaluatorJet && !strand.run.ignoresJets && Enclosure.takes(x);
  }

  private boolean codeGives(Tree expected, Tree x, Strand strand, int depth) {
    try {
      Tree result =
          strand.isTooDeep(depth) ? strand.valueOnHeap(f(), x) : f().value(x, strand, depth + 1);
      return result.sameAs(expected);
    } catch (Raised exception) {
      if (exception.value().sameAs(MachineError.MEMORY_OVERFLOW.raise().value())) {
        throw exception;
      }
      return false;
    }
  }
}
