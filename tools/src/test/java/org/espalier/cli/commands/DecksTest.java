package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.espalier.cli.InProcess;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecksTest {
  private static Outcome run(String deck) {
    return InProcess.run("run", "--evalquote", "-e", deck);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CONS (A, (B,C.D)) cons (-1 +2) CAR (($$/A (B/))                    | (A B C . D);(-1 . 2);A (B
          EQ (A A) ATOM ((A)) EVAL ((LIST T F (QUOTE T) *T*) NIL)            | *T*;NIL;(*T* NIL T *T*)
          (LABEL FF (LAMBDA (X) (COND ((ATOM X) X) ((QUOTE T) (FF (CAR X)))))) (((A.B).C)) | A
          CSET (PI 3) CSETQ (E (SUB1 PI)) (LAMBDA (PI) (TIMES PI E)) (0)     | (3);(2);6
          DEFINE (((CAR (LAMBDA (X) X)))) CAR ((A)) CADR ((A B))             | (CAR);(A);B
          DEFLIST (((Q (LAMBDA (X A) X))) FEXPR) Q (B C) GET (Q EXPR)        | (Q);(B C);NIL
          (LAMBDA (L) (PROG (N) (SETQ N 0) A (COND ((NULL L) (RETURN N))) (SETQ L (CDR L)) (SET (QUOTE N) (ADD1 N)) (GO A))) ((A B)) | 2
          (LAMBDA (X) ((LAMBDA (G X) (G)) (FUNCTION (LAMBDA () X)) 2)) (1)   | 1
          (LAMBDA (X) ((LAMBDA (G X) (G)) (QUOTE (LAMBDA () X)) 2)) (1)      | 2
          MAPLIST ((A B) LENGTH) MAPCON ((A B) COPY) MAPCAR ((1 2) ADD1)     | (2 1);(A B B);(2 3)
          SUBST (X (A) (B (A) A)) SUBLIS (((A . 1)) (A (A))) PAIR ((A B) (1 2)) | (B X . X);(1 (1));((B . 2) (A . 1))
          SASSOC (C ((A . 1)) (LAMBDA () 0)) EFFACE ((B) (A (B) C)) MEMBER ((A) ((A))) | 0;(A C);*T*
          SEARCH ((1 0 2) (LAMBDA (L) (ZEROP (CAR L))) CDR LIST) CONC ((LIST 1) NIL (LIST 2)) | (2);(1 2)
          MAX (1 5 2) MIN (1 5) EXPT (2 10) DIVIDE (7 2) ONEP (1) MINUSP (1) | 5;1;1024;(3 1);*T*;NIL
          SELECT (2 (1 10) (2 20) 30) AND (1 2) OR (F 2) GENSYM ()           | 20;*T*;*T*;G00001
          ERRORSET ((CONS 1 2) 9 NIL) ERRORSET ((LIST 1 2 3) 2 NIL) ERRORSET (X 9 NIL) | ((1 . 2));NIL;NIL
          TRACE ((ADD1)) ADD1 (1) | NIL;ARGUMENTS OF ADD1;1;VALUE OF ADD1;2;2
          """)
  void eachPairsValueIsPrinted(String deck, String lines) {
    assertEquals(new Outcome(0, lines.replace(';', '\n') + "\n", ""), run(deck));
  }

  @Test
  void theMonitorsCardsAreSkippedAndDataFollowsStop() {
    String deck =
        """
        * M1207-1 SOMEONE, LISP, TEST
               SET
        DEFINE (((TEST (LAMBDA () (READ)))))
        TEST NIL
        STOP)))  )))
        (SOME DATA)
               TEST THE SECOND PACKET
        ADD1 (1)
        STOP)))
        FIN END OF LISP RUN
        ADD1 (2)
        """;
    assertEquals(new Outcome(0, "(TEST)\n(SOME DATA)\n2\n", ""), run(deck));
  }

  @Test
  void anErrorEndsOnlyItsPair() {
    String complaints =
        """
        -e:1: A 2 this function has no definition: FOO
        -e:2: F 3 there are too few arguments for: (Y)
        -e:3: arithmetic overflow
        -e:3: RETURN is outside any PROG
        -e:4: A 6 there is no such label: B
        """;
    assertEquals(
        new Outcome(1, "2\n", complaints),
        run("FOO (1)\n(LAMBDA (X Y) X) (1)\nQUOTIENT (1 0) RETURN (1)\nPROG (() (GO B)) ADD1 (1)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CAR ((A)       | R 4 the deck ends in the middle of a pair
          CAR ((A)) )    | R 1 an expression cannot begin with: )
          CAR ((A . B C)) | R 2 only one expression may follow a dot
          ADD1 (1.5)     | only whole decimal numbers can be read, unlike the one that begins: 1
          """)
  void aDeckThatCannotBeReadIsRefused(String deck, String complaint) {
    Outcome outcome = run(deck);
    assertEquals(1, outcome.status());
    assertEquals("-e:1: " + complaint + "\n", outcome.err());
  }
}
