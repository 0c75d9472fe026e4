package org.espalier.laws;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.espalier.vm.jet.EvaluatorJet;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.matching.Family;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every jet of every family takes some case, and agrees on those near it with all the code that is
 * recorded for it, old as well as new.
 */
class EveryJetTest {
  /** The evaluator's jet works through its {@code note}, so {@link EvaluatorTest} has it. */
  static Stream<Arguments> jets() {
    return Stream.of(Family.values())
        .flatMap(
            family ->
                family.jets().stream()
                    .filter(jet -> !(jet instanceof EvaluatorJet))
                    .map(jet -> Arguments.of(family, Named.of(jet.name(), jet))));
  }

  @ParameterizedTest(name = "{1} in {0}")
  @MethodSource("jets")
  void takesItsSample(Family family, Jet jet) {
    List<Tree> known = JetOracle.knownCode(family, jet);
    assertFalse(known.isEmpty(), "vm/record-jets must record the code of " + jet.name());
    for (Tree note : known) {
      assertSame(jet, Jets.matching(note), "two jets are named " + jet.name());
      Tree argument = JetOracle.tuple(JetSamples.operandsOf(jet.name()));
      assertTrue(JetOracle.INNER_JETS.declinesOrAgrees(note, argument), jet.name() + " declines");
    }
  }

  /** Jets go wrong most often on what is ill typed, which the operands of other jets mostly are. */
  @ParameterizedTest(name = "{1} in {0}")
  @MethodSource("jets")
  void declinesOrAgreesWithAnyOneOperandChanged(Family family, Jet jet) {
    List<Tree> others =
        JetSamples.allOperands().flatMap(tree -> Stream.of(tree, Texts.plain(tree))).toList();
    for (Tree note : JetOracle.knownCode(family, jet)) {
      for (int i = 0; i < jet.arity(); i++) {
        for (Tree other : others) {
          Tree[] operands = JetSamples.operandsOf(jet.name());
          operands[i] = other;
          JetOracle.INNER_JETS.declinesOrAgrees(note, JetOracle.tuple(operands));
        }
      }
    }
  }
}
