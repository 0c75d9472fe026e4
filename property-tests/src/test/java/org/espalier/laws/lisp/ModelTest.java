package org.espalier.laws.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;

/** Generated programs print what the model prints, and end in the same error. */
@PropertyDefaults(tries = 150)
class ModelTest {
  private static final String STATE = "(say n) (say m) (say x) (say y)";

  @Provide
  Arbitrary<Form> changing() {
    return Grammar.REDEFINITION.filling(Grammar.PRELUDE + "(say ?) (say (progn ? ?))" + STATE, 3);
  }

  @Provide
  Arbitrary<Form> leaving() {
    return Grammar.EXITS.filling(
        Grammar.PRELUDE + "(say (errorset '(prog () ? ? on ?))) (say (prog () ? on ?))" + STATE, 3);
  }

  @Provide
  Arbitrary<Form> counting() {
    String inner =
        "(errorset '(progn ? (errorset '(list ? ?) #) (say (speak)) ?) (plus 8 #) nil t)";
    return Grammar.EXITS
        .and(
            """
            ? (count nil) | (uncount) | (errorset '(list ? ?) #) | (errorset '(cons ? ?) # nil t)
            # (speak)
            """)
        .filling(
            Grammar.PRELUDE
                + ("(count 20) ? (say " + inner + ") (say (speak))")
                + "(say (errorset '(list ? ?))) (cons 1 2) (say (speak))",
            2);
  }

  @Property(seed = "1")
  void mutationBindingAndRedefinitionAgree(@ForAll("changing") Form program) {
    assertAgrees(program.toString());
  }

  @Property(seed = "2")
  void exitsCleanupsAndErrorsetsAgree(@ForAll("leaving") Form program) {
    assertAgrees(program.toString());
  }

  @Property(seed = "3")
  void theCounterEqualsTheModelsAtAnyNesting(@ForAll("counting") Form program) {
    assertAgrees(program.toString());
  }

  private static void assertAgrees(String program) {
    String expected = Model.run(program);
    Outcome outcome = Lisp.of(program).run();
    assertEquals(expected, outcome.out() + outcome.err().lines().findFirst().orElse(""));
  }
}
