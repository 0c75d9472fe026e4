package org.espalier.laws.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;

/** The common dialect's reader and expander, on jumbles of their own syntax. */
class CommonReaderTest {
  /** Prints each datum, if what is printed reads back as something that prints the same. */
  private static final String ECHO =
      """
      (loop repeat 300
            do (handler-case (let ((text (prin1-to-string (read))))
                               (write-line (if (string= text (prin1-to-string (read-from-string text))) text "MISPRINTED")))
                 (end-of-file () (return))
                 (parse-error () (write-line "refused"))))
      """;

  private static Arbitrary<String> jumbles(String separator, String pieces) {
    return Arbitraries.of(pieces.split("~"))
        .list()
        .ofMaxSize(60)
        .map(list -> String.join(separator, list));
  }

  @Provide
  Arbitrary<String> texts() {
    return jumbles(
        "",
        "(~(~)~)~ ~ ~\n~\r\n~'~`~,~,@~.~ . ~\"~\\~|~;~#~#|~|#~#'~#(~#\\~#:~#x~#2A~#0A~#99r~#+~#-"
            + "~:~a~Z~nil~t~or~1~0~-~/~e~1e999~Space~U+~\u00c3\u00a9~\u00c3~\u00ff~\0");
  }

  @Property(seed = "1", tries = 400)
  void anyTextIsReadOrRefusedAndInPiecesAsItIsWhole(
      @ForAll("texts") String text, @ForAll @IntRange(min = 1, max = 4) int piece) {
    Outcome whole = Lisp.common(ECHO).run(Lisp.arriving(text, 1000));
    assertEquals(new Outcome(0, whole.out().replace("MISPRINTED", ""), ""), whole);
    assertEquals(whole, Lisp.common(ECHO).run(Lisp.arriving(text, piece)));
  }

  @Provide
  Arbitrary<Form> forms() {
    String rules =
        """
        # x | y | nil | t | 1 | :k | "s" | &optional | &rest | &key | &aux | setf | special | (#) | (# #) | (# . #) | (# # #)
        # (let # #) | (let* (#) #) | (lambda # #) | (flet (#) #) | (labels ((x # #)) #) | (macrolet (#) #) | (function #)
        # (setq # #) | (setf # #) | (block # #) | (return-from # #) | (tagbody # #) | (go #) | (catch # #) | (cond # #)
        # (unwind-protect # #) | (declare #) | (eval-when # #) | (defun # # #) | (defmacro # # #) | (quote #) | (if # #)
        # (destructuring-bind # # #) | (case # #) | (handler-case # #) | (restart-case # #) | (multiple-value-bind # # #)
        """;
    return Grammar.of(rules).filling("(progn # #)", 3);
  }

  @Property(seed = "2", tries = 400)
  void anyFormIsCompiledOrRefusedWithALispError(@ForAll("forms") Form form) {
    String program = "(ignore-errors (eval '(lambda () " + form + "))) (princ :on)";
    assertEquals(new Outcome(0, "ON", ""), Lisp.common(program).run());
  }

  @Example
  void dataNestsWithoutLimitAndFormsToAStatedOne() {
    String deep = "(list ".repeat(20_000) + ")".repeat(20_000);
    assertEquals(new Outcome(0, "2", ""), Lisp.common("(princ (length '" + deep + "))").run());
    assertTrue(Lisp.common(deep).run().err().contains("may nest 10,000 deep"));
  }
}
