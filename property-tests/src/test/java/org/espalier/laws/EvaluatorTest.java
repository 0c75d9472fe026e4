package org.espalier.laws;

import static org.espalier.laws.JetOracle.LIBRARY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.espalier.generators.Application;
import org.espalier.vm.code.Code;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The kernel library's evaluator, and its jet, give what the specification gives, as a value. */
class EvaluatorTest implements Generated {
  private static final Tree OUTCOME = LIBRARY.function("outcome");

  @Property(tries = 1000, seed = "1")
  void onGeneratedPrograms(@ForAll("applications") Application call) {
    assertAgreement(call.code(), call.argument());
  }

  @Property(tries = 2000, seed = "2")
  void onArbitraryTrees(@ForAll("anyCode") Tree code, @ForAll("data") Tree argument) {
    assertAgreement(code, argument);
  }

  @Example
  void aMissingLibraryFunctionIsAValue() {
    assertEveryWay(
        new Result(0, Tree.pair(Word.of(1), Text.lines("unrecognized math function name"))),
        Code.library(Text.of("math"), Text.of("none")),
        Tree.NIL);
  }

  @Example
  void theExceptionOfALibraryFunctionIsTheMachines() {
    Tree root = Code.library(Text.of("math"), Text.of("sqrt"));
    Result raised = new Run().apply(root, Tree.NIL);
    assertEquals(1, raised.level());
    assertEveryWay(raised, root, Tree.NIL);
  }

  @Example
  void stepsRunOutEvenInAHandler() {
    Tree endless = Code.guard(Code.LEFT, Code.refer(Code.META));
    Tree call = Tree.pair(endless, Tree.pair(Tree.NIL, Word.of(100)));
    assertEquals(Tree.NIL, new Run().valueOf(LIBRARY.function("outcome-within"), call));
  }

  @Example
  void theJetTakesACallInFewerStepsThanTheCodeNeeds() {
    Tree call = Tree.pair(Code.REVERSE, Text.of("ab"));
    assertEquals(
        Tree.pair(Word.of(0), Text.of("ba")),
        new Run().withJets(JetMode.ON).limitedTo(5).valueOf(OUTCOME, call));
    assertThrows(
        Stopped.class, () -> new Run().withJets(JetMode.OFF).limitedTo(5).valueOf(OUTCOME, call));
  }

  private static void assertAgreement(Tree code, Tree argument) {
    Result specified = Machine.SPEC.apply(code, argument);
    assertEveryWay(
        new Result(0, Tree.pair(Word.of(specified.level()), specified.value())), code, argument);
  }

  private static void assertEveryWay(Result expected, Tree code, Tree argument) {
    Tree call = Tree.pair(code, argument);
    assertEquals(expected, new Run().withJets(JetMode.OFF).apply(OUTCOME, call));
    assertEquals(expected, new Run().withJets(JetMode.ON).apply(OUTCOME, call));
    assertEquals(expected, new Run().limitedTo(10_000_000).apply(OUTCOME, call));
  }
}
