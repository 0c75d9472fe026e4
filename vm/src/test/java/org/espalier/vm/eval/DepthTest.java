package org.espalier.vm.eval;

import static org.espalier.vm.code.Code.IDENTITY;
import static org.espalier.vm.code.Code.LEFT;
import static org.espalier.vm.code.Code.META;
import static org.espalier.vm.code.Code.RIGHT;
import static org.espalier.vm.code.Code.compose;
import static org.espalier.vm.code.Code.conditional;
import static org.espalier.vm.code.Code.constant;
import static org.espalier.vm.code.Code.couple;
import static org.espalier.vm.code.Code.guard;
import static org.espalier.vm.code.Code.refer;
import static org.espalier.vm.eval.Samples.again;
import static org.espalier.vm.eval.Samples.at;
import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Depth is bounded by the heap alone, and tail calls take no space, in every tier. */
class DepthTest {
  @Test
  void recursionGoesTenMillionDeep() {
    Tree list = Samples.list(10_000_000);
    assertEquals(list, new Run().inTier(Tier.COMPILER).valueOf(Samples.copy(), list));
  }

  @ParameterizedTest
  @EnumSource
  void anExceptionComesUpFromTheDepthsOnItsLevel(Tier tier) {
    Tree failingHandler = guard(Samples.raising("first"), Samples.raising("second"));
    Tree code = guard(Samples.copy(failingHandler), constant(Text.lines("not this level")));
    assertEquals(
        new Result(2, Text.lines("second")),
        new Run().inTier(tier).apply(code, Samples.list(100_000)));
  }

  @ParameterizedTest
  @EnumSource
  void deeplyNestedCodeRuns(Tier tier) {
    Tree code = IDENTITY;
    for (int i = 0; i < 100_000; i++) {
      code = i % 2 == 0 ? couple(constant(NIL), code) : compose(code, IDENTITY);
    }
    assertEquals(Samples.list(50_000), new Run().inTier(tier).valueOf(code, NIL));
  }

  /** Unfolded, this code has 2^60 conditionals; a run takes one path through them. */
  @ParameterizedTest
  @EnumSource
  void sharedCodeIsNotUnfolded(Tier tier) {
    Tree code = IDENTITY;
    for (int i = 0; i < 60; i++) {
      code = conditional(LEFT, compose(code, RIGHT), compose(code, at("rr")));
    }
    Run run = new Run().inTier(tier);
    for (int i = 0; i < 3; i++) {
      assertEquals(Samples.list(5), run.valueOf(code, Samples.list(125)));
    }
  }

  /** A run that had left the JVM's stack, or grown it, would end with other frames beneath it. */
  @ParameterizedTest
  @EnumSource
  void tailCallsStayAtTheBottomOfTheStack(Tier tier) {
    Tree end = Code.profile(constant(TRUE), NIL);
    Tree toOther = compose(META, couple(at("rl"), couple(LEFT, at("rrr"))));
    Tree one = conditional(at("rr"), toOther, end);
    Tree other = conditional(at("rr"), toOther, end);
    Tree data =
        conditional(RIGHT, compose(Samples.applyData(), couple(LEFT, couple(LEFT, at("rr")))), end);
    for (Tree loop :
        List.of(
            refer(conditional(RIGHT, again(at("rr")), end)),
            compose(META, couple(constant(one), couple(constant(other), IDENTITY))),
            compose(data, couple(constant(data), IDENTITY)),
            Code.iterate(conditional(IDENTITY, IDENTITY, compose(constant(NIL), end)), RIGHT))) {
      StackProbe probe = new StackProbe();
      new Run().inTier(tier).profiledBy(probe).valueOf(loop, Samples.list(300_000));
      assertTrue(probe.frames.size() < 30, probe.frames::toString);
      assertTrue(probe.frames.contains("org.espalier.vm.combinator.Profile"));
      assertTrue(probe.frames.stream().noneMatch(Stepper.class.getName()::equals));
    }
  }

  /** The stepper tries shallow work on the JVM's stack, and must not repeat an effect in it. */
  @ParameterizedTest
  @EnumSource
  void effectsHappenOnceAtAnyDepth(Tier tier) {
    Tree item = Code.profile(at("rl"), NIL);
    Tree code = refer(conditional(RIGHT, couple(item, again(at("rr"))), constant(NIL)));
    StackProbe probe = new StackProbe();
    Tree list = pair(TRUE, Samples.list(999));
    assertEquals(list, new Run().inTier(tier).profiledBy(probe).valueOf(code, list));
    assertEquals(1000, probe.entries);
  }

  private static final class StackProbe implements Profiler {
    final List<String> frames = new ArrayList<>();
    int entries;

    @Override
    public void enter(Tree name) {
      if (entries++ == 0) {
        StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
            .forEach(frame -> frames.add(frame.getClassName()));
        frames.removeIf(frame -> !frame.startsWith("org.espalier"));
      }
    }

    @Override
    public void exit() {}
  }
}
