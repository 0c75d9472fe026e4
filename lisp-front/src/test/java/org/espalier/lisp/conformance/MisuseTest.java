package org.espalier.lisp.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;

/** Whatever a built-in is given, the worst that comes of it is a Lisp error. */
class MisuseTest {
  /**
   * Those that leave, follow a ring for ever or change how the rest would run have tests of their
   * own.
   */
  private static final String PROGRAM =
      """
      (setq spared '(exit sys break listen rep reset retbrk erret retry onerror count $mumble
                     go return def putd setq set reclaim oblist help errmax mapc mapcar))
      (def ring (lambda (items) (nconc items items)))
      (def oddities
        (lambda ()
          (list nil 'odd 7 -1073741824 (cons 'odd 1) (list 'lambda 1) (ring (list (list 1)))
                (getd 'car) (frame) (errorvalue 5))))
      (def try (lambda (form) (errorset form) (setq tried (add1 tried))))
      (def try-both (lambda (form) (try form) (try (list (list 'lambda nil form)))))
      (def quoted (lambda (x) (list 'quote x)))
      (def misuse
        (lambda (name)
          (mapc '(lambda (a)
                   (try-both (cons name a))
                   (try-both (list name a a a))
                   (try-both (list name (quoted a)))
                   (try-both (list name (quoted a) 7))
                   (mapc '(lambda (b) (try (list name (quoted a) (quoted b)))) (oddities)))
                (oddities))))
      (errmax -1)
      (setq tried 0)
      (mapc '(lambda (name) (and (bcd (getd name)) (not (member name spared)) (misuse name)))
            (oblist))
      (terpr)
      (print (greaterp tried 12000))
      """;

  @Test
  void noBuiltInRaisesAnExceptionOfTheMachine() {
    Outcome outcome = Lisp.of(PROGRAM).driven().fed("");
    assertEquals(0, outcome.status(), outcome.err());
    assertEquals("\nt", outcome.out().substring(outcome.out().lastIndexOf('\n')));
  }
}
