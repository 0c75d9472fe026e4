package org.espalier.vm.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.vm.eval.Tier;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;

/** Code that a library applies is part of the run that called the library. */
class HigherOrderTest {
  private static final List<String> CALLS =
      List.of(
          "{gsldif.central(@,1)}",
          "{gslint.qagx(@,0,1)}",
          "{minpack.lmdif(@,<1>,<2>)}",
          "{kinsol.ud_gmres(@,<1>,<2>)}");

  private static final Tree FAIL = Notation.read("{fail}");

  @Test
  void anExceptionComesOutWithItsMessageAndLevel() {
    Tree noText = Code.guard(FAIL, Code.constant(Tree.TRUE));
    for (Tree f : List.of(FAIL, noText, Code.guard(FAIL, FAIL))) {
      Result alone = new Run().apply(f, Tree.NIL);
      for (String call : CALLS) {
        for (Tier tier : Tier.values()) {
          assertEquals(alone, new Run().inTier(tier).apply(Notation.read(call), f), call);
        }
        assertEquals(alone, new Run().limitedTo(1000).apply(Notation.read(call), f), call);
      }
    }
  }

  @Test
  void theLimitOnStepsStopsCodeThatNeverEnds() {
    for (String call : CALLS) {
      Run run = new Run().limitedTo(1000);
      Stopped stopped =
          assertThrows(Stopped.class, () -> run.apply(Notation.read(call), Code.refer(Code.META)));
      assertEquals(Stopped.Reason.OUT_OF_STEPS, stopped.reason());
    }
  }

  @Test
  void deepCodeMayCallALibraryThatAppliesDeepCode() {
    Tree f = Notation.read("{mul(@,@)}");
    for (int i = 0; i < 1000; i++) {
      f = Code.compose(Code.IDENTITY, f);
    }
    Tree call = Notation.read("{gslint.qng(@,0,3)}");
    for (int i = 0; i < 1000; i++) {
      call = Code.compose(Code.IDENTITY, call);
    }
    for (Tier tier : Tier.values()) {
      assertEquals(9, Reals.valueOf(new Run().inTier(tier).valueOf(call, f)), 1e-13);
    }
  }

  @Test
  void endlessNestingIsAMemoryOverflow() {
    // Differentiates the function that ignores its argument and makes this same call again.
    Tree constantOfSelf =
        Code.couple(Code.couple(Code.constant(Tree.NIL), Code.IDENTITY), Code.constant(Tree.NIL));
    Tree again =
        Code.couple(Code.couple(Code.constant(Code.META), constantOfSelf), Code.constant(Tree.NIL));
    Tree endless = Code.refer(Code.compose(Notation.read(CALLS.get(0)), again));
    assertEquals(new Result(1, Text.lines("memory overflow")), new Run().apply(endless, Tree.NIL));
  }

  @Test
  void aKrylovMethodSolvesALargeSystemInFewerCallsThanOneJacobianTakes() {
    int size = 500;
    Tree cubes = Code.map(Notation.read("{pow(@,3)}"));
    Tree start = Lists.of(Collections.nCopies(size, Reals.of(1)));
    Tree target = Lists.of(Collections.nCopies(size, Reals.of(8)));
    int[] calls = {0};
    var solver = (HigherOrderFunction) Libraries.resolve(Text.of("kinsol"), Text.of("cd_gmres"));
    Tree root =
        solver.apply(
            Tree.pair(cubes, Tree.pair(start, target)),
            (code, x) -> {
              calls[0]++;
              return new Run().valueOf(code, x);
            });
    assertTrue(calls[0] < size, calls[0] + " calls");
    assertEquals(size, Lists.length(root));
    Lists.items(root).forEach(x -> assertEquals(2, Reals.valueOf(x), 1e-12));
  }
}
