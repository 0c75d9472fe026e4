package org.espalier.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.util.Random;
import javax.script.ScriptException;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.script.CommonEngineFactory;
import org.espalier.lisp.script.LispEngine;
import org.espalier.lisp.script.LispEngineFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
  @Test
  void aFormIsUnfinishedExactlyWhenTheReaderSaysSo() throws Exception {
    LispEngine lisp = new LispEngineFactory().getScriptEngine();
    lisp.eval("(def skim (lambda () (prog () a (cond ((not (eq (read) 'eof)) (go a)]");
    compare(Dialect.L110, lisp, "(([[)]\"\"';; \n-1a".split("", 0));
  }

  @Test
  void soItIsInTheCommonDialect() throws Exception {
    LispEngine lisp = new CommonEngineFactory().getScriptEngine();
    lisp.eval(
        """
        (defun skim ()
          (handler-case (loop until (eq (read nil nil :end) :end))
            (end-of-file () (error "never closed"))))
        """);
    compare(Dialect.COMMON, lisp, "(,(,),\",|,\\,#\\,#|,|#,',#',#(,;, ,\n,a,[".split(",", 0));
  }

  private static void compare(Dialect dialect, LispEngine lisp, String[] alphabet) {
    Random random = new Random(7);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + round % 9, 0, alphabet.length).forEach(i -> text.append(alphabet[i]));
      lisp.getContext().setReader(new StringReader(text + "\n"));
      String complaint = "";
      try {
        lisp.eval("(skim)");
      } catch (ScriptException error) {
        complaint = error.getMessage();
      }
      if (complaint.isEmpty() || complaint.contains("never closed")) {
        assertEquals(
            complaint.isEmpty(),
            Outline.of(dialect, text.toString()).isComplete(),
            text.toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "(a (b), 3",
    "(a (b], 0",
    "(a [b (c], 3",
    "([), 1",
    "(a) b, -1",
    "), -1",
    "(a ; ), -1"
  })
  void aCloserFindsItsOpener(String text, int opener) {
    assertEquals(opener, Outline.of(Dialect.L110, text).partner());
  }

  @ParameterizedTest
  @CsvSource({"(a #\\( |(| \"(\" #| ( |#), 0", "(a #(b), 4", "(a #\\), -1", "(a ;), -1", "(a], -1"})
  void aCloserFindsItsOpenerInTheCommonDialect(String text, int opener) {
    assertEquals(opener, Outline.of(Dialect.COMMON, text).partner());
  }

  @ParameterizedTest
  @CsvSource({"(mapcar #'1+, 10", "(list `(a@b, 8", "(a \"b, 5"})
  void theWordToCompleteFollowsItsPrefix(String text, int start) {
    assertEquals(start, Outline.of(Dialect.COMMON, text).wordStart());
  }
}
