package org.espalier.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.util.Random;
import javax.script.ScriptException;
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
    String alphabet = "(([[)]\"\"';; \n-1a";
    Random random = new Random(7);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(1 + round % 9, 0, alphabet.length())
          .forEach(i -> text.append(alphabet.charAt(i)));
      lisp.getContext().setReader(new StringReader(text + "\n"));
      String complaint = "";
      try {
        lisp.eval("(skim)");
      } catch (ScriptException error) {
        complaint = error.getMessage();
      }
      if (complaint.isEmpty() || complaint.contains("never closed")) {
        assertEquals(
            complaint.isEmpty(), new Outline(text.toString()).isComplete(), text.toString());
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
    assertEquals(opener, new Outline(text).partner());
  }
}
