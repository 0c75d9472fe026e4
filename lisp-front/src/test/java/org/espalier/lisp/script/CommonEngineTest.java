package org.espalier.lisp.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class CommonEngineTest {
  private final LispEngine lisp =
      (LispEngine) new ScriptEngineManager().getEngineByName("espalier-common");

  @Test
  void dataCrossesBothWays() throws Exception {
    List<?> data =
        List.of(1, 1L << 40, BigInteger.TEN.pow(30), -2.5e-20, "naïve", true, List.of(2));
    lisp.put("data", data);
    assertEquals(data, lisp.eval("data"));
    assertEquals(5, lisp.eval("(values (length (fifth data)) 0)"));
    assertEquals(List.of(new Printed("A"), new Printed("1/2")), lisp.eval("'(a 1/2)"));
    assertThrows(IllegalArgumentException.class, () -> lisp.put("x", Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> lisp.put("pi", 3));
  }

  @Test
  void aBindingIsAGlobalValueButNotSpecial() throws Exception {
    lisp.put("n", 1);
    lisp.put("twoCases", 2);
    lisp.put("off", false);
    lisp.eval(
        "(defun adder (n) (lambda (x) (+ x n))) (defvar *sum* (funcall (adder 10) |twoCases|))");
    assertEquals(12, lisp.get("*sum*"));
    assertNull(lisp.eval("off"));
  }

  @Test
  void otherBindingsTakeThePlaceOfTheEnginesOwn() throws Exception {
    lisp.eval("(defvar *n* 1)");
    Bindings guest = lisp.createBindings();
    guest.put("step", 5);
    assertEquals("7", lisp.eval("(defvar *n* 2) (format nil \"~a\" (incf *n* step))", guest));
    assertEquals(Map.of("step", 5, "*n*", 7), Map.copyOf(guest));
    assertEquals(1, lisp.eval("*n*"));
    assertNull(lisp.eval("(boundp 'step)"));
  }

  @Test
  void anErrorOrALimitLeavesNoBindingBehind() throws Exception {
    lisp.eval("(defvar *n* 1)");
    ScriptException error =
        assertThrows(
            ScriptException.class, () -> lisp.eval("\n(let ((*n* 2)) (error \"no ~a\" *n*))"));
    assertTrue(error.getMessage().contains("no 2"), error.getMessage());
    assertEquals(2, error.getLineNumber());
    assertEquals(1, lisp.get("*n*"));
    StringWriter out = new StringWriter();
    lisp.getContext().setWriter(out);
    // The limit is raised until the script has had time to make its binding.
    for (long millis = 300; out.getBuffer().isEmpty(); millis *= 2) {
      lisp.setTimeout(Duration.ofMillis(millis));
      assertThrows(
          ScriptException.class,
          () -> lisp.eval("(let ((*n* 3)) (princ *n*) (handler-case (loop) (error () 0)))"));
    }
    lisp.setTimeout(Duration.ZERO);
    assertEquals(1, lisp.eval("*n*"));
    assertThrows(ScriptException.class, () -> lisp.eval("(car 1)"));
  }

  @Test
  void theFactorysOutputStatementPrints() throws Exception {
    StringWriter out = new StringWriter();
    lisp.getContext().setWriter(out);
    lisp.eval(lisp.getFactory().getOutputStatement("a \"b\" \\ ~"));
    assertEquals("a \"b\" \\ ~", out.toString());
  }
}
