package org.espalier.vm.eval;

import static org.espalier.vm.code.Code.COMPARE;
import static org.espalier.vm.code.Code.IDENTITY;
import static org.espalier.vm.code.Code.LEFT;
import static org.espalier.vm.code.Code.RIGHT;
import static org.espalier.vm.code.Code.assign;
import static org.espalier.vm.code.Code.compose;
import static org.espalier.vm.code.Code.conditional;
import static org.espalier.vm.code.Code.constant;
import static org.espalier.vm.code.Code.couple;
import static org.espalier.vm.code.Code.map;
import static org.espalier.vm.code.Code.refer;
import static org.espalier.vm.eval.Samples.again;
import static org.espalier.vm.eval.Samples.at;
import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.combinator.Decoder;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.runtime.NodeEntry;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** When code is compiled, and the corners that generated programs seldom reach. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TierTest {
  private static NodeEntry entry(Tree code) {
    return Decoder.node(code).plain();
  }

  /** The interpreter's result, once compiled code has been seen to give it too. */
  private static Result agreed(Tree code, Tree argument) {
    Tree whole = compose(IDENTITY, code);
    Result compiled = new Run().inTier(Tier.COMPILER).apply(whole, argument);
    assertTrue(entry(whole).isCompiled());
    assertEquals(compiled, new Run().inTier(Tier.COMPILER).apply(whole, argument));
    assertEquals(compiled, new Run().inTier(Tier.INTERPRETER).apply(whole, argument));
    return compiled;
  }

  @Test
  void hotCodeIsCompiledAndColdCodeIsNot() {
    Tree hot = couple(RIGHT, LEFT);
    Tree cold = map(hot);
    Tree list = Lists.distribute(TRUE, Samples.list(20_000));
    // No call seems slow, so none is recalled in place of being compiled.
    Run run = new Run().inTier(Tier.ADAPTIVE).timedBy(() -> 0);
    Tree swapped = run.valueOf(cold, list);
    // The compiler drops what waits when it finishes other code, so the calls must go on.
    while (!entry(hot).isCompiled()) {
      run.valueOf(map(hot), list);
    }
    assertEquals(swapped, run.valueOf(cold, list));
    assertFalse(entry(cold).isHot());
  }

  @Test
  void theInterpreterAloneCompilesNothing() {
    Tree hot = couple(IDENTITY, IDENTITY);
    new Run().inTier(Tier.INTERPRETER).valueOf(map(hot), Samples.list(100_000));
    assertFalse(entry(hot).isHot());
  }

  @Test
  void theClassOfDeadCodeIsUnloaded() {
    WeakReference<Class<?>> generated = classOfCodeRunOnce();
    while (generated.get() != null) {
      System.gc();
    }
  }

  private static WeakReference<Class<?>> classOfCodeRunOnce() {
    Tree code = couple(constant(Text.of("once")), IDENTITY);
    new Run().inTier(Tier.COMPILER).valueOf(code, NIL);
    assertNotSame(NodeEntry.class, entry(code).routine.getClass());
    return new WeakReference<>(entry(code).routine.getClass());
  }

  @Test
  void compiledCodeSeesAPackedTreeAsItsCells() {
    Tree cells = pair(NIL, pair(NIL, Naturals.of(5)));
    for (Tree code :
        List.of(
            couple(at("rrl"), couple(at("l"), at("rl"))),
            at("rrrrrl"),
            at("ll"),
            map(IDENTITY),
            assign(Samples.pointer("rrl"), constant(NIL)),
            compose(COMPARE, couple(IDENTITY, constant(cells))),
            Samples.copy())) {
      assertEquals(agreed(code, cells), agreed(code, Word.of(5)));
    }
  }

  /** The loop is compiled for a pair of pairs, and its first argument has no such shape. */
  @Test
  void aLoopTakesArgumentsThatDoNotFitItsShape() {
    Tree turn = again(couple(at("rlr"), couple(at("rrr"), at("rrl"))));
    Tree loop = refer(conditional(at("rl"), turn, RIGHT));
    Tree start = pair(Samples.list(3), pair(TRUE, NIL));
    assertEquals(pair(NIL, pair(NIL, TRUE)), agreed(loop, start).value());
    assertEquals(TRUE, agreed(loop, TRUE).value());
    assertEquals(new Result(1, Text.lines("invalid deconstruction")), agreed(loop, NIL));
  }

  @Test
  void aFunctionThatIsDataMayBeNil() {
    assertEquals(TRUE, agreed(Samples.applyData(), pair(LEFT, pair(TRUE, NIL))).value());
    assertEquals(RIGHT, agreed(Samples.applyData(), pair(NIL, TRUE)).value());
  }

  @Test
  void aMapOverADistributionGetsEachPair() {
    Tree code = compose(map(couple(RIGHT, LEFT)), compose(Code.filter(RIGHT), Code.DISTRIBUTE));
    Tree a = Text.of("a");
    assertEquals(Lists.of(pair(TRUE, a)), agreed(code, pair(a, Lists.of(NIL, TRUE))).value());
    assertEquals(Text.lines("invalid distribution"), agreed(code, NIL).value());
  }

  @Test
  void aLoadWhoseValueIsDroppedStillRaises() {
    Tree code = compose(RIGHT, couple(at("lll"), constant(TRUE)));
    assertEquals(new Result(1, Text.lines("invalid deconstruction")), agreed(code, TRUE));
  }

  @Test
  void switchesIgnoreCaseAndRefuseOtherWords() {
    assertEquals(JetMode.ON, Switches.choice(Switches.JETS, null, JetMode.values()));
    assertEquals(JetMode.CHECK, Switches.choice(Switches.JETS, "Check", JetMode.values()));
    Raised refusal =
        assertThrows(Raised.class, () -> Switches.choice(Switches.JETS, "no", JetMode.values()));
    assertEquals(
        Text.lines("ESPALIER_JETS is 'no', but must be one of: on, off, check"), refusal.value());
  }
}
