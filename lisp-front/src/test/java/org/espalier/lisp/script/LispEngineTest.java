package org.espalier.lisp.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LispEngineTest {
  private static final String FOR_EVER = "(prog () a (go a))";

  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final LispEngine lisp = (LispEngine) manager.getEngineByName("espalier");

  private ScriptException failure(String script) {
    return assertThrows(ScriptException.class, () -> lisp.eval(script));
  }

  @Test
  void theManualsExampleWorks() throws Exception {
    ScriptEngine lisp = new ScriptEngineManager().getEngineByName("espalier");
    lisp.eval("(def square (lambda (n) (times n n)))");
    lisp.put("sides", List.of(1, 2, 3));
    Object areas = lisp.eval("(mapcar 'square sides)"); // [1, 4, 9]

    assertEquals(List.of(1, 4, 9), areas);
    String page =
        Files.readString(Path.of(System.getProperty("espalier.root"), "docs/lisp-engine.md"));
    String here =
        Files.readString(Path.of("src/test/java/org/espalier/lisp/script/LispEngineTest.java"));
    assertTrue(here.contains(page.split("```java\n", -1)[1].split("```", -1)[0].indent(4)));
  }

  @Test
  void valuesComeBackAsJavas() throws Exception {
    assertEquals(
        Arrays.asList(0, -7, true, null, "é b", List.of("x"), new Printed("(a . 1)")),
        lisp.eval("1 2 '(0 -7 t nil \"é b\" (x) (a . 1))"));
    assertNull(lisp.eval(new StringReader("; nothing")));
    assertEquals(new Printed("(1 ...)"), lisp.eval("(setq x (list 1)) (rplacd x x)"));
    assertEquals(new Printed("Error 10009"), lisp.eval("(errorvalue 10009)"));
    Object deep =
        lisp.eval(
            "(prog (x n) (setq n 20000) a (setq x (list x)) (setq n (sub1 n)) (cond ((zerop n) (return x))) (go a))");
    int depth = 0;
    for (; deep instanceof List<?> list; deep = list.get(0)) {
      depth++;
    }
    assertEquals(20000, depth);
  }

  @Test
  void anErrorNamesItsPlaceAndLosesNothing() throws Exception {
    lisp.put(ScriptEngine.FILENAME, "sums.l");
    ScriptException error = failure("(setq x 1)\n(def f (lambda (x) (car x)))\n(f 2)");
    assertTrue(error.getMessage().startsWith("can't follow car or cdr\nbreaking\tcar\n"));
    assertEquals("sums.l:3", error.getFileName() + ":" + error.getLineNumber());
    assertEquals(List.of(1, "a"), lisp.eval("(list x (f '(a)))"));

    ScriptException syntax = failure("1\n  (list");
    assertEquals("2:3", syntax.getLineNumber() + ":" + syntax.getColumnNumber());
    assertEquals("exit status 3", failure("(let ((x 5)) (exit 3))").getMessage());
    assertNull(lisp.eval("7 (exit)"));
    assertEquals(1, lisp.eval("x"));
  }

  @Test
  void theEngineScopeIsTheTopLevel() throws Exception {
    lisp.put("data", new Object[] {5L, "a) (exit", false, List.of(true)});
    lisp.eval("(setq answer (reverse data))");
    assertEquals(Arrays.asList(List.of(true), null, "a) (exit", 5), lisp.get("answer"));
    Bindings scope = lisp.getBindings(ScriptContext.ENGINE_SCOPE);
    assertTrue(scope.keySet().containsAll(List.of("data", "answer")));
    scope.remove("answer");
    assertNull(lisp.eval("answer"));

    lisp.put("engine", lisp);
    assertSame(lisp, lisp.get("engine"));
    assertNull(lisp.eval("engine"));
    assertThrows(IllegalArgumentException.class, () -> lisp.put("x", 1 << 30));
    assertThrows(IllegalArgumentException.class, () -> lisp.put("x", 0.5));
    assertThrows(IllegalArgumentException.class, () -> lisp.put("t", 1));
    assertNull(manager.getEngineByExtension("l").eval("data"));
  }

  @Test
  void otherBindingsAreCopied() throws Exception {
    Bindings given = lisp.createBindings();
    given.put("n", 1);
    given.put("kept", 2L);
    manager.put("shared", 10);
    manager.put("pi", 3.14);
    assertEquals(13, lisp.eval("(setq n (plus n kept shared))", given));
    assertEquals(List.of(13, 2L), List.of(given.get("n"), given.get("kept")));
    manager.put("shared", 20);
    assertEquals(20, lisp.eval("shared"));
    lisp.put("shared", 30);
    assertEquals(30, lisp.eval("shared"));
  }

  @Test
  void portNilIsTheContexts() throws Exception {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    lisp.getContext().setWriter(out);
    lisp.getContext().setErrorWriter(err);
    lisp.getContext().setReader(new StringReader("(😀) next unread"));
    lisp.eval("(print (read)) (patom 195) (drain) (patom 169) (errorset '(car 1) nil t)");
    lisp.eval(lisp.getFactory().getOutputStatement("\") (exit 1) \""));
    assertEquals("(😀)é\") (exit 1) \"", out.toString());
    assertEquals("can't follow car or cdr\nbreaking\tcar\n", err.toString());
    assertEquals("next", lisp.eval("(read)"));
    lisp.getContext().setReader(new StringReader("other"));
    assertEquals(List.of("other", "eof"), lisp.eval("(list (read) (read))"));
  }

  @Test
  void filesAndProcessesMustBeAllowed(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("made");
    lisp.put("name", file.toString());
    assertTrue(failure("(outfile name)").getMessage().contains("not allowed"));
    assertTrue(failure("(exec true)").getMessage().contains("not allowed"));
    assertFalse(Files.exists(file));

    lisp.allowFilesAndProcesses(true);
    assertEquals(0, lisp.eval("(setq port (outfile name)) (exec true)"));
    lisp.eval("(print 'kept port)");
    assertEquals("kept", Files.readString(file));
    lisp.close();
    assertTrue(failure("(print 1 port)").getMessage().contains("the port is closed"));
  }

  @Test
  void limitsStopOneEvalOnly() throws Exception {
    lisp.setMaxSteps(3_000_000);
    String endless = "(setq x 1) (errorset '(let ((x 2)) " + FOR_EVER + "))";
    assertEquals("stopped at the limit of steps", failure(endless).getMessage());
    assertEquals(1, lisp.eval("x"));

    lisp.setMaxSteps(0);
    lisp.setTimeout(Duration.ofMillis(200));
    assertEquals("stopped at the time limit", failure(FOR_EVER).getMessage());
    PipedWriter keys = new PipedWriter();
    lisp.getContext().setReader(new PipedReader(keys));
    assertEquals("stopped at the time limit", failure("(read)").getMessage());
    lisp.setTimeout(Duration.ZERO);
    keys.append("late\n").flush();
    assertEquals("late", lisp.eval("(read)"));
  }

  @Test
  void anEvalCanBeCancelledOrInterrupted() throws Exception {
    for (String waiting : List.of(FOR_EVER, "(read)", "(exec sleep 600)")) {
      lisp.allowFilesAndProcesses(true);
      lisp.getContext().setReader(new PipedReader(new PipedWriter()));
      whenItPrints(lisp::cancel);
      assertEquals("cancelled", failure("(print 1) " + waiting).getMessage());
    }
    whenItPrints(Thread.currentThread()::interrupt);
    assertEquals("cancelled", failure("(print 1) " + FOR_EVER).getMessage());
    assertTrue(Thread.interrupted());
    assertEquals(3, lisp.eval("(add 1 2)"));
  }

  private void whenItPrints(Runnable action) {
    lisp.getContext()
        .setWriter(
            new StringWriter() {
              @Override
              public void flush() {
                if (!getBuffer().isEmpty()) {
                  getBuffer().setLength(0);
                  action.run();
                }
              }
            });
  }

  @Test
  void threadsTakeTurns() throws Exception {
    lisp.put("n", 0);
    IntStream.range(0, 40)
        .parallel()
        .forEach(
            i -> assertEquals("exit status 1", failure("(setq n (add1 n)) (exit 1)").getMessage()));
    assertEquals(40, lisp.get("n"));
  }

  @Test
  void aSyntaxErrorReportsOnlyItself() {
    failure("(car 1)");
    assertFalse(failure("(list").getMessage().contains("car"));
  }

  @Test
  void aWriterMayUseTheEngineScope() throws Exception {
    List<Object> seen = new ArrayList<>();
    whenItPrints(
        () -> {
          lisp.put("late", 2);
          seen.addAll(List.of(lisp.get("x"), lisp.get("late")));
          assertThrows(IllegalStateException.class, () -> lisp.eval("1"));
        });
    lisp.eval("(setq x 1) (print x) (drain)");
    assertEquals(List.of(1, 2), seen);
    assertEquals(2, lisp.eval("late"));
  }

  @Test
  void whatTheLispCannotHoldStaysInTheBindingsAndItsOwnValuesComeBack() throws Exception {
    Bindings given = lisp.createBindings();
    given.putAll(Map.of("unused", 0.5, "t", 1, "large", 1L << 40, "pair", 0));
    lisp.setBindings(given, ScriptContext.ENGINE_SCOPE);
    lisp.eval("(setq pair (cons 1 2)) (setq list (list pair)) (setq alias list)");
    assertEquals(new Printed("(1 . 2)"), given.get("pair"));
    assertEquals(
        Arrays.asList(2, true, true, null),
        lisp.eval("(list (cdr pair) (eq pair (car list)) (eq list alias) unused)"));
    assertEquals(0.5, given.get("unused"));
    ((List<?>) given.get("list")).clear();
    assertNull(lisp.eval("list"));
  }

  @Test
  void globalBindingsStayGlobal() throws Exception {
    manager.put("shared", 1);
    manager.put("changed", 1);
    assertEquals(2, lisp.eval("(setq changed (add1 shared))"));
    assertEquals(Arrays.asList(null, 2), Arrays.asList(lisp.get("shared"), lisp.get("changed")));
    assertEquals(1, manager.get("changed"));
    Bindings given = lisp.createBindings();
    assertEquals(1, lisp.eval("changed", given));
    assertEquals(Map.of(), given);
    manager.getBindings().remove("shared");
    assertNull(lisp.eval("shared"));
  }

  @Test
  void otherBindingsTakeThePlaceOfTheEnginesOwn() throws Exception {
    lisp.eval("(setq x 1) (setq own (cons 1 2)) (setq alias own)");
    Bindings given = lisp.createBindings();
    given.put("x", 5);
    String script = "(def f (lambda () x)) (setq x (add1 x)) (setq new 7) (list own lpar)";
    assertEquals(Arrays.asList(null, "("), lisp.eval(script, given));
    assertThrows(ScriptException.class, () -> lisp.eval("(setq failed 8) (car 1)", given));
    assertEquals(Map.of("x", 6, "new", 7, "failed", 8), given);
    assertEquals(
        Arrays.asList(1, null, null, 2, true),
        lisp.eval("(list (f) new failed (cdr own) (eq own alias))"));
  }
}
