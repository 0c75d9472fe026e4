package org.espalier.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import org.espalier.lisp.script.LispEngineFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LispDocsTest {
  private static final Path DOCS = Shell.ROOT.resolve("docs");

  @Test
  void theLispSaysWhatThePagesShow(@TempDir Path folder) throws Exception {
    List<Path> pages;
    try (Stream<Path> docs = Stream.concat(Files.list(DOCS), Files.list(Shell.ROOT))) {
      pages = docs.filter(page -> page.toString().endsWith(".md")).toList();
    }
    int sessions = 0;
    for (Path page : pages) {
      sessions += Transcript.in(Files.readString(page)).size();
      Files.copy(page, folder.resolve(pages.indexOf(page) + "-" + page.getFileName()));
    }
    Files.writeString(folder.resolve("classes"), System.getProperty("java.class.path"));
    Files.writeString(folder.resolve("java"), System.getProperty("java.home") + "/bin/java");
    Files.writeString(
        folder.resolve("editor"), "sed s/old/new/ \"$1\" >edited && mv edited \"$1\"");
    String script =
        "EDITOR='sh editor' \"$(cat java)\" -XX:+UseSerialGC -XX:TieredStopAtLevel=1"
            + " -cp \"$(cat classes)\" "
            + Transcript.class.getName()
            + " *.md";
    assertEquals(sessions + " agree\n", Shell.run(folder, script));
  }

  @Test
  void aWrongTranscriptIsNoticed() throws Exception {
    assertEquals("-> (add 1\n 2)\n3\n", Transcript.replay("-> (add 1\n 2)\n4\n"));
    assertEquals("-> 1\n1\n", Transcript.replay("-> 1\n"));
  }

  @Test
  void everyDefinedAtomHasHelpWithAnExample() throws Exception {
    var lisp = new LispEngineFactory().getScriptEngine();
    List<?> defined =
        (List<?>)
            lisp.eval(
                """
                (let (found)
                  (mapc '(lambda (x) (cond ((and x (or (getd x) (cdr x))) (setq found (cons x found)))))
                        (oblist))
                  (append '(poport l-ins l-outs last-out lambda nlambda getenv warn charcode $builtin) found))
                """);
    assertTrue(defined.containsAll(List.of("car", "pp", "lpar")));
    String contents = help(lisp, "(help)");
    for (Object name : defined) {
      Object atom = name.equals(true) ? "t" : name;
      assertTrue(List.of(contents.split("\\s+")).contains(atom), atom + " is not listed");
      assertTrue(
          help(lisp, "(help '" + atom + ")").contains("\n    -> "), atom + " has no example");
    }
    assertEquals("There is no help for rplac; try rplaca rplacd.\n", help(lisp, "(help 'rplac)"));
  }

  private static String help(ScriptEngine lisp, String form) throws Exception {
    var out = new StringWriter();
    lisp.getContext().setWriter(out);
    lisp.eval(form);
    return out.toString();
  }
}
