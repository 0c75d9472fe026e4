package org.espalier.vm.combinator;

import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of the jet {@code outcome}: applies code, and gives (level, tree) as a value. The
 * evaluator that it stands for starts no process, and cannot catch the exception of a library's
 * function, so after one of those this declines.
 */
final class Enclosure {
  private final Strand strand;
  private final int libraryFailures;

  private Enclosure(Strand strand) {
    this.strand = strand;
    libraryFailures = strand.run.libraryFailures;
    strand.enclosures++;
  }

  static boolean takes(Tree call) {
    return !call.isNil() && !call.head().isNil();
  }

  /** Null to decline. */
  static @Nullable Tree outcome(Tree call, Strand strand, int depth) {
    Enclosure enclosure = new Enclosure(strand);
    try {
      return value(strand.valueOf(Decoder.node(call.head()).plain(), call.tail(), depth + 1));
    } catch (Raised exception) {
      return enclosure.caught(exception);
    } catch (OutOfMemoryError exhausted) {
      return enclosure.caught(MachineError.MEMORY_OVERFLOW.raise());
    } finally {
      strand.enclosures--;
    }
  }

  /** The same on a stepper, which goes on with the evaluator if this declines. */
  static void step(Tree call, Node evaluator, Stepper stepper) {
    Enclosure enclosure = new Enclosure(stepper.strand);
    stepper.call(
        Decoder.node(call.head()),
        call.tail(),
        new Stepper.Interceptor() {
          @Override
          public void resume(Tree result) {
            stepper.strand.enclosures--;
            stepper.give(value(result));
          }

          @Override
          public @Nullable Raised intercept(Raised exception) {
            stepper.strand.enclosures--;
            Tree outcome = enclosure.caught(exception);
            if (outcome == null) {
              stepper.jump(evaluator, call);
            } else {
              stepper.give(outcome);
            }
            return null;
          }
        });
  }

  private static Tree value(Tree result) {
    return Tree.pair(Word.of(0), result);
  }

  private @Nullable Tree caught(Raised exception) {
    return strand.run.libraryFailures == libraryFailures
        ? Tree.pair(Word.of(exception.level()), exception.value())
        : null;
  }
}
