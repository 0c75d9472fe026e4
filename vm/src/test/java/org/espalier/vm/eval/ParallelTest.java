package org.espalier.vm.eval;

import static org.espalier.vm.code.Code.CAT;
import static org.espalier.vm.code.Code.IDENTITY;
import static org.espalier.vm.code.Code.LEFT;
import static org.espalier.vm.code.Code.compose;
import static org.espalier.vm.code.Code.conditional;
import static org.espalier.vm.code.Code.constant;
import static org.espalier.vm.code.Code.couple;
import static org.espalier.vm.code.Code.guard;
import static org.espalier.vm.code.Code.map;
import static org.espalier.vm.code.Code.note;
import static org.espalier.vm.eval.Samples.at;
import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.espalier.vm.code.Code;
import org.espalier.vm.parallel.Batch;
import org.espalier.vm.parallel.Parallel;
import org.espalier.vm.runtime.RunState;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
  private static final Tree PAR = Text.of("par");

  /** A helper of an earlier batch may not have handed back its core yet. */
  @BeforeEach
  void awaitFreeCore() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    while (!Batch.hasFreeCore()) {
      Thread.onSpinWait();
    }
  }

  private static Tree numbers(int count) {
    return Lists.of(IntStream.range(0, count).mapToObj(n -> Naturals.of(n * 37L % 101)).toList());
  }

  @Test
  void notesThatAsk() {
    for (Tree comment : List.of(PAR, Text.of("npar"), pair(PAR, Naturals.of(8)), Lists.of(PAR))) {
      assertTrue(Parallel.isAskedBy(note(map(LEFT), comment)));
    }
    assertFalse(Parallel.isAskedBy(note(map(LEFT), Text.of("part"))));
    assertFalse(Parallel.isAskedBy(note(map(LEFT), NIL)));
    assertFalse(Parallel.isAskedBy(note(LEFT, PAR)));
  }

  /** The reduction is not associative and the predicate is no order, so any regrouping shows. */
  @Test
  void resultsAndExceptionsAreTheSequentialOnes() {
    Tree failingWithItsArgument =
        compose(
            Samples.applyData(),
            couple(
                couple(
                    couple(constant(NIL), constant(at("lll"))),
                    couple(couple(constant(NIL), IDENTITY), constant(NIL))),
                IDENTITY));
    for (Tree code :
        List.of(
            map(Code.REVERSE),
            map(note(map(couple(IDENTITY, IDENTITY)), PAR)),
            Code.reduce(IDENTITY, TRUE),
            Code.sort(conditional(LEFT, at("ll"), constant(TRUE))),
            couple(Code.REVERSE, Code.reduce(CAT, NIL)),
            map(failingWithItsArgument),
            Code.reduce(failingWithItsArgument, NIL),
            Code.sort(failingWithItsArgument))) {
      for (int length : new int[] {0, 1, 2, 3, 7, 8, 100, 1001}) {
        awaitFreeCore();
        Tree list = numbers(length);
        assertEquals(new Run().apply(code, list), new Run().apply(note(code, PAR), list));
      }
    }
  }

  @Test
  void aSlowExceptionOnTheLeftBeatsAQuickOneOnTheRight() {
    Tree slow = compose(Samples.raising("left"), Code.iterate(IDENTITY, Code.RIGHT));
    Tree code = note(couple(slow, Samples.raising("right")), PAR);
    assertEquals(new Result(1, Text.lines("left")), new Run().apply(code, Samples.list(2_000_000)));
  }

  @Test
  void endlessWorkAfterAnExceptionIsCancelled() {
    Tree slow = compose(Samples.raising("left"), Code.iterate(IDENTITY, Code.RIGHT));
    Tree code = guard(note(couple(slow, Samples.forever()), PAR), Code.REVERSE);
    assertEquals(new Result(1, Text.lines("left")), new Run().apply(code, Samples.list(2_000_000)));
  }

  @Test
  void effectsComeInOrderOnTheCallersThread() {
    List<Tree> heard = new ArrayList<>();
    Thread caller = Thread.currentThread();
    Interaction echo =
        transducer -> {
          assertEquals(caller, Thread.currentThread());
          heard.add(transducer.apply(NIL));
          return NIL;
        };
    Tree code = couple(Code.interact(constant(TRUE)), Code.interact(constant(NIL)));
    new Run().interactingBy(echo).valueOf(note(code, PAR), NIL);
    assertEquals(List.of(TRUE, NIL), heard);
  }

  /** Each task waits for the other, so this ends only if they run at the same time. */
  @Test
  void tasksRunAtOnceAndTheLowestFailureWins() {
    Phaser both = new Phaser(2);
    Batch.Task task =
        (index, strand, depth) -> {
          both.arriveAndAwaitAdvance();
          throw new Raised(Naturals.of(index), 1);
        };
    Raised raised =
        assertThrows(Raised.class, () -> Batch.run(new DecodingStrand(new RunState()), 0, 2, task));
    assertEquals(Naturals.of(0), raised.value());
  }
}
