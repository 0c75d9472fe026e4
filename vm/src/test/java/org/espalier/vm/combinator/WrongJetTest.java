package org.espalier.vm.combinator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Tier;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The mode that checks jets reports one that is wrong. */
class WrongJetTest {
  private static final Tree TEXT = Text.of("ab");
  private static final String REPORT = "the jet echo disagrees with its code";

  /** Applies the code, for which stands a jet that gives its argument back. */
  private static Result apply(Run run, Tree code, Tree argument) {
    Tree note = Code.note(code, Text.of("echo"));
    Jet echo =
        new Jet("echo", 1) {
          @Override
          public Tree apply(Tree a, Tree b, Tree c) {
            return a;
          }
        };
    new Note(note, echo).attachTo(note);
    return run.apply(Code.compose(note, Code.IDENTITY), argument);
  }

  private static void assertReported(Result result) {
    assertEquals(1, result.level());
    assertEquals(REPORT, Text.string(result.value().head()));
  }

  @ParameterizedTest
  @EnumSource(Tier.class)
  void aWrongValueIsReportedInEveryTier(Tier tier) {
    Run run = new Run().inTier(tier);
    assertEquals(new Result(0, TEXT), apply(run.withJets(JetMode.ON), Code.REVERSE, TEXT));
    assertEquals(
        new Result(0, Text.of("ba")), apply(run.withJets(JetMode.OFF), Code.REVERSE, TEXT));
    assertReported(apply(run.withJets(JetMode.CHECK), Code.REVERSE, TEXT));
    assertEquals(new Result(0, TEXT), apply(run, Code.IDENTITY, TEXT));
  }

  @Test
  void itIsReportedOnTheHeap() {
    assertReported(apply(new Run().withJets(JetMode.CHECK).limitedTo(100), Code.REVERSE, TEXT));
  }

  @Test
  void aValueWhereTheCodeRaisesIsReported() {
    assertReported(apply(new Run().withJets(JetMode.CHECK), Code.LEFT, Tree.NIL));
  }

  @Test
  void theEnvironmentAsksForTheCheck() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), WrongJetTest.class.getName());
    builder.environment().put("ESPALIER_JETS", "check");
    Process process = builder.start();
    assertEquals(List.of(REPORT), process.inputReader().lines().toList());
    assertEquals(0, process.waitFor());
  }

  /** Prints the first line of the exception, in a run that has the environment's settings. */
  public static void main(String[] arguments) {
    System.out.println(Text.string(apply(new Run(), Code.REVERSE, TEXT).value().head()));
  }
}
