package org.espalier.laws.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.testing.Outcome;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The error laws in the common dialect, with a failure inside forms and calls of both dialects. */
@PropertyDefaults(tries = 50, edgeCases = EdgeCasesMode.NONE)
class CommonLawsTest {
  private static final String PRELUDE =
      """
      (defvar *x* 0)
      (defvar *leave* nil)
      (defun say (x) (format t "~a~%" x) x)
      (defun part (x) x)
      (defun named (name f) (if (eq (funct f) name) f (named name (frame f))))
      (|putd| '|through| '(|lambda| (|f| |y|) (|setq| |y| (|f|)) |y|))
      (|putd| '|guarded| '(|lambda| (|f| |n|) (|unwind| (|f|) (say |n|))))
      """;

  /** Each gives one more than the value of its hole. A # is the layer's depth. */
  private static final List<String> LAYERS =
      List.of(
          "(+ 1 %)",
          "(let ((*x* #)) (1+ %))",
          "(let ((a 0)) (funcall (lambda () (setq a %))) (1+ a))",
          "(car (mapcar (lambda (a) (+ a %)) '(1)))",
          "(loop for i from 1 to 2 when (= i 1) sum (+ i %))",
          "(labels ((f (n) (if (zerop n) (1+ %) (f (1- n))))) (f 2))",
          "(multiple-value-bind (a b) (values % 1) (+ a b))",
          "(catch 'other (throw 'other (1+ %)))",
          "(block b (mapc (lambda (a) (return-from b (+ a %))) '(1)))",
          "(handler-bind ((error #'identity)) (1+ %))",
          "(handler-case (1+ %) (warning () 0))",
          "(restart-case (1+ %) (unused () 0))",
          "(eval '(1+ %))",
          "(1+ (|through| (lambda () %)))",
          "(1+ (let ((*x* #)) (unwind-protect % (say (if (= *x* #) # :wrong)))))",
          "(1+ (let ((left t)) (unwind-protect (prog1 % (setq left nil)) (when left (say #)))))",
          "(1+ (|guarded| (lambda () %) #))");

  /** The layers, outermost first. */
  record Nest(List<String> layers) {
    String main(String hole) {
      String form = "%";
      for (int depth = 0; depth < layers.size(); depth++) {
        form = form.replace("%", layers.get(depth).replaceAll("#(?!')", "" + (depth + 1)));
      }
      return PRELUDE + "(defun main () " + form.replace("%", hole) + ")";
    }

    /** What is printed when all are left abnormally. */
    String cleanups() {
      StringBuilder out = new StringBuilder();
      for (int depth = layers.size(); depth > 0; depth--) {
        String layer = layers.get(depth - 1);
        out.append(layer.contains("say") || layer.contains("guarded") ? depth + "\n" : "");
      }
      return out.toString();
    }
  }

  enum Escape {
    HANDLER_CASE("(car 1)", "(handler-case (main) (error ()))"),
    ERRORSET("(car 1)", "(errorset '(main))"),
    L110_ERRORSET("(car 1)", "(|errorset| '(main))"),
    L110_ERROR("(|car| 1)", "(ignore-errors (main))"),
    THROW("(throw 'out 1)", "(catch 'out (main))"),
    RETURN_FROM(
        "(funcall *leave*)", "(block out (setq *leave* (lambda () (return-from out))) (main))"),
    GO("(funcall *leave*)", "(tagbody (setq *leave* (lambda () (go out))) (main) out)"),
    RESTART("(invoke-restart 'out)", "(restart-case (main) (out ()))"),
    ERRET("(car 1)", "(progn (onerror (lambda (f why) (erret 0 (named 'main f)))) (main))"),
    OVERFLOW("(labels ((f () (1+ (f)))) (f))", "(ignore-errors (main))");

    final String planted;
    final String call;

    Escape(String planted, String call) {
      this.planted = planted;
      this.call = call;
    }
  }

  @Provide
  Arbitrary<Nest> nests() {
    return Arbitraries.of(LAYERS).list().ofMaxSize(8).map(Nest::new);
  }

  @Provide
  Arbitrary<String> failures() {
    return Arbitraries.of(
        "(car 1)",
        "(/ 1 0)",
        "(error \"no ~a\" 1)",
        "(nowhere 1)",
        "unset",
        "(part 1 2)",
        "(aref #(1) 2)",
        "(parse-integer \"x\")",
        "(|plus| 1 'a)");
  }

  @Property(seed = "1", tries = 100)
  void everyExitRunsEachCleanupOnceInnermostFirstAndRestoresBindings(
      @ForAll("nests") Nest nest, @ForAll Escape escape) {
    String program =
        "(|$mumble| nil nil 1000)"
            + nest.main(escape.planted)
            + ("(let ((*x* :bound)) " + escape.call + " (say *x*)) (say *x*)");
    assertEquals(new Outcome(0, nest.cleanups() + "BOUND\n0\n", ""), Lisp.common(program).run());
  }

  @Property(seed = "2")
  void handlerCaseAndErrorsetCatchExactlyWhatWouldEndTheRun(
      @ForAll("nests") Nest nest, @ForAll("failures") String failure, @ForAll boolean planted) {
    String main = nest.main(planted ? failure : "10");
    Outcome bare = Lisp.common(main + "(princ (list (main)))").run();
    assertEquals(planted ? 1 : 0, bare.status());
    assertTrue(planted || bare.out().endsWith("(" + (10 + nest.layers.size()) + ")"));
    Outcome caught = new Outcome(0, bare.out() + (planted ? "NIL" : ""), "");
    assertEquals(caught, Lisp.common(main + "(princ (errorset '(main)))").run());
    assertEquals(
        caught, Lisp.common(main + "(princ (handler-case (list (main)) (error ())))").run());
  }

  @Property(seed = "3")
  void erretOfAValueEqualsTheProgramWithThatValueInTheFailuresPlace(
      @ForAll("nests") Nest nest, @ForAll("failures") String failure) {
    assertEquals(
        Lisp.common(nest.main("10") + "(say (main))").run(),
        Lisp.common(nest.main(failure) + "(onerror (lambda (f why) (erret 10))) (say (main))")
            .run());
  }

  @Property(seed = "4")
  void retryAfterARepairEqualsACleanRun(@ForAll("nests") Nest nest) {
    String main = nest.main("(part 10)");
    String repair =
        """
        (defun part (x) (let ((*x* :spoilt)) (setq x 1) (car x)))
        (onerror (lambda (f why) (defun part (x) x) (retry (named 'part f))))
        """;
    assertEquals(
        Lisp.common(main + "(say (main))").run(),
        Lisp.common(main + repair + "(say (main))").run());
  }

  @Provide
  Arbitrary<Form> sums() {
    String rules =
        """
        # 1 | 2.5 | 1/3 | (failure) | (failure) | (+ # #) | (+ # # #) | (- # #) | (* # #)
        # (/ # 2) | (/ # (failure)) | (1+ #) | (1- #) | (- #)
        """;
    return Grammar.of(rules).filling("(+ # #)", 3);
  }

  @Property(seed = "5")
  void theLeftmostErrorValueWins(@ForAll("sums") Form sum) {
    Assume.that(sum.toString().contains("failure"));
    String program = "(errmax -1) (defun failure () (errorvalue (+ 10100 (errcount))))";
    assertEquals(
        new Outcome(0, "10100", ""), Lisp.common(program + "(princ (iserror " + sum + "))").run());
  }

  @Property(seed = "6", tries = 12)
  void anUnhandledErrorIsTheSameLinesOnLevelOne(
      @ForAll("nests") Nest nest, @ForAll("failures") String failure) {
    String program = nest.main(failure) + "(main)";
    Result result = new Run().apply(Lisp.common(program).filter(), Tree.NIL);
    assertEquals(1, result.level());
    List<String> lines = new ArrayList<>();
    Lists.items(result.value()).forEach(line -> lines.add(Text.string(line)));
    Outcome driven = Lisp.common(program).run();
    assertEquals((driven.out() + driven.err()).lines().toList(), lines);
  }
}
