package org.espalier.lisp.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Image;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.lisp.host.requests.HostText;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;

class CommonHelpTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Session session =
      new Session(
          Dialect.COMMON,
          new StreamTerminal(InputStream.nullInputStream(), out, out),
          Run::new,
          true,
          List.of());

  private String run(String text) throws IOException {
    session.run(List.of(Source.of("test.lisp", text)), Set.of());
    return out.toString(StandardCharsets.UTF_8);
  }

  private List<String> completions() {
    Tree names = new Run().valueOf(Image.entry(Dialect.COMMON, "names"), session.state().tail());
    return HostText.strings(names);
  }

  @Test
  void everyNameThatTheConsoleCompletesHasHelp() throws IOException {
    run("(defun mine ())");
    List<String> names = completions();
    assertTrue(names.containsAll(List.of("if", "loop", "mapcar", "pi", "split")), names.toString());
    assertEquals(
        List.of("mine"),
        names.stream()
            .filter(name -> HelpText.about(Dialect.COMMON, name).startsWith("There is no help"))
            .toList());
  }

  @Test
  void helpShowsACallOrSimilarNames() throws IOException {
    assertEquals(
        """
        (rplaca pair x) (rplacd pair x)
          Change a part of a pair, and give the pair.
        There is no help for rplac; try rplaca rplacd.
        """,
        run("(help 'rplaca) (help 'rplac)"));
  }
}
