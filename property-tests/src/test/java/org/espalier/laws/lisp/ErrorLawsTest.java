package org.espalier.laws.lisp;

import static org.espalier.laws.lisp.Site.CALL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.code.Code;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.testing.Outcome;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** How errors travel, in generated programs with a failure planted where control will reach it. */
@PropertyDefaults(tries = 60, edgeCases = EdgeCasesMode.NONE)
class ErrorLawsTest {
  private static final String SAY_ALL = "(say " + CALL + ") (say (list n m x y fuel))";

  private static final String NAMED =
      """
      (def named (lambda (name f) (cond ((eq (funct f) name) f) (t (named name (frame f))))))
      """;

  /**
   * Ways out of {@code main}: what to plant, and a form that makes the call and regains control.
   */
  enum Escape {
    ERROR("(car 1)", "(errorset '%s nil nil t)"),
    GO_THROUGH_ERRORSET("(errorset '(go away) 0)", "(prog () %s away)"),
    GO("(go away)", "(prog () %s away)"),
    GO_FROM_HANDLER("(car 1)", "(prog () (onerror '(lambda () (go away))) %s away)"),
    ERRET("(car 1)", "(progn (onerror '(lambda (f) (erret 0 (named 'main f)))) %s)"),
    RETRY(
        "(car 1)",
        "(progn (onerror '(lambda (f) (def main (lambda ())) (retry (named 'main f)))) %s)"),
    RESET("(reset)", "%s"),
    RETBRK("(retbrk 0)", "%s"),
    FATAL("(car 1)", "%s");

    final String planted;
    final String call;

    Escape(String planted, String call) {
      this.planted = planted;
      this.call = call.formatted(CALL);
    }
  }

  @Provide
  Arbitrary<Site> sites() {
    return Site.in(Grammar.SOUND);
  }

  /** Each unwind says when it is entered, left in the normal way, or cleaned up. */
  @Provide
  Arbitrary<Site> guardedSites() {
    String guard =
        """
        % ((lambda (id) (unwind ((lambda (z) (say (list 'left id)) z) %) (say (list 'cleaned id)))) \
        (car (cdr (say (list 'entered (setq serial (plus (cond (serial) (t 0)) 1)))))))
        """;
    return Site.in(Grammar.SOUND.and(guard.repeat(12)));
  }

  @Property(seed = "1")
  void errorsetGivesNilExactlyWhenItsFormFailsAndOtherwiseTheValue(
      @ForAll("sites") Site site, @ForAll FailingForm failure, @ForAll boolean planted) {
    String program = site.with(planted ? failure.form : site.fitting());
    Outcome bare = Lisp.of(program + "(print (list " + CALL + "))").run();
    assertTrue(!planted || bare.err().startsWith(failure.message + "\n" + failure.detail + "\n"));
    assertEquals(
        new Outcome(0, bare.out() + (bare.status() == 0 ? "" : "nil"), ""),
        Lisp.of(program + "(print (errorset '" + CALL + " nil nil))").run());
  }

  @Property(seed = "2", tries = 90)
  void bindingsAreRestoredAfterEveryKindOfExit(@ForAll("sites") Site site, @ForAll Escape escape) {
    String state = "(say (list n m x y z))";
    String out =
        Lisp.of(
                site.with(escape.planted)
                    + NAMED
                    + "(stoponerror -1)"
                    + ("((lambda (n m x y z) " + escape.call + state + ") 'p 'q 'r 's 'u)")
                    + state)
            .run()
            .out();
    String bound = escape.call.equals(CALL) ? "" : "(p q r s u)\n";
    assertTrue(out.endsWith(bound + "(1 2 (a b) (c) nil)\n"), out);
  }

  @Property(seed = "3", tries = 90)
  void eachCleanupRunsOnceInnermostFirst(@ForAll("guardedSites") Site site, @ForAll Escape escape) {
    String planted = "(progn (say 'leaving) " + escape.planted + ")";
    List<String> events =
        Lisp.of(site.with(planted) + NAMED + escape.call).run().out().lines().toList();
    int exit = events.indexOf("leaving");
    Deque<String> open = new ArrayDeque<>();
    for (String event : events.subList(0, exit)) {
      assertTrue(!event.startsWith("(cleaned"), "a cleanup ran before the exit");
      if (event.startsWith("(entered ")) {
        open.push(event.replace("entered", "cleaned"));
      } else if (event.startsWith("(left ")) {
        open.pop();
      }
    }
    assertEquals(List.copyOf(open), events.subList(exit + 1, events.size()));
  }

  @Property(seed = "4")
  void erretOfAValueEqualsTheProgramWithThatValueInTheFailuresPlace(
      @ForAll("sites") Site site, @ForAll FailingForm failure) {
    Outcome clean = cleanRun(site.with(site.fitting()));
    String handler = "(onerror '(lambda () (erret " + site.fitting() + ")))";
    assertEquals(clean, Lisp.of(site.with(failure.form) + handler + SAY_ALL).run());
  }

  @Property(seed = "5")
  void retryAfterARepairEqualsACleanRun(@ForAll("sites") Site site, @ForAll boolean missing) {
    String sound = "(def part (lambda (z) z))";
    String broken = missing ? "" : "(def part (lambda (z n) (setq z (setq n 'spoilt)) (car 1)))";
    String program = site.with("(part (say " + site.fitting() + "))");
    String handler = "(onerror '(lambda (f) " + sound + " (retry (named 'part f))))";
    assertEquals(
        cleanRun(program + sound), Lisp.of(program + NAMED + broken + handler + SAY_ALL).run());
  }

  private static Outcome cleanRun(String program) {
    Outcome outcome = Lisp.of(program + SAY_ALL).run();
    Assume.that(outcome.status() == 0);
    return outcome;
  }

  @Provide
  Arbitrary<Form> sums() {
    String rules =
        """
        # 1 | 2 | -3 | (failure) | (failure) | (plus # #) | (plus # # #) | (difference # #) | (times # #)
        # (quotient # 2) | (remainder # 3) | (quotient # (failure)) | (add1 #) | (sub1 #) | (minus #)
        """;
    return Grammar.of(rules).filling("(plus # #)", 3);
  }

  @Property(seed = "6")
  void theLeftmostErrorValueWins(@ForAll("sums") Form sum, @ForAll boolean inLine) {
    int failures = sum.toString().split("failure", -1).length - 1;
    Assume.that(failures > 0);
    String program =
        "(errmax -1) (def failure (lambda () (errorvalue (plus 10100 (errcount)))))"
            + ("(print (list " + (inLine ? "((lambda () " + sum + "))" : sum) + " (errcount)))");
    assertEquals(new Outcome(0, "(Error 10100 " + failures + ")", ""), Lisp.of(program).run());
  }

  @Property(seed = "7", tries = 40)
  void anUnhandledErrorIsAListOfStringsOnLevelOneWhichAGuardCanRewrite(
      @ForAll("sites") Site site, @ForAll FailingForm failure) {
    String program = site.with(failure.form) + CALL;
    Tree filter = Lisp.of(program).filter();
    Result result = new Run().apply(filter, Tree.NIL);
    assertEquals(1, result.level());

    List<String> lines = new ArrayList<>();
    for (Tree line : Lists.items(result.value())) {
      assertNotNull(Text.string(line));
      lines.add(Text.string(line));
    }
    Outcome driven = Lisp.of(program).run();
    assertEquals((driven.out() + driven.err()).lines().toList(), lines);
    assertTrue(lines.contains(failure.message) && lines.contains(failure.detail));

    Tree heading = Text.of("while testing:");
    Tree handler = Code.couple(Code.constant(heading), Code.IDENTITY);
    assertEquals(
        new Result(1, Tree.pair(heading, result.value())),
        new Run().apply(Code.guard(filter, handler), Tree.NIL));
  }
}
