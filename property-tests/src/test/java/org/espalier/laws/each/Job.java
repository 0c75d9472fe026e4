package org.espalier.laws.each;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Set;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.EachJob;
import org.espalier.lisp.Settings;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.RecordInput;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.testing.Outcome;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** A job of {@code each} that runs in this process. An empty {@code end} is none. */
record Job(String begin, String form, String end, List<Map.Entry<String, String>> choices) {
  private static final Settings SETTINGS = new Settings(Dialect.COMMON, Set.of());

  Job with(String name, String value) {
    return new Job(begin, form, end, choices.append(Map.entry(name, value)));
  }

  /** The empty string is no limit. */
  Job skippingAtMost(String most) {
    return most.isEmpty() ? with("on-error", "skip") : with("max-errors", most);
  }

  private EachJob asked() {
    return new EachJob(
        List.of(Source.of("--begin", begin)).asJava(),
        Source.of("FORM", form),
        List.of(Source.of("--end", end)).filter(source -> !end.isEmpty()).asJava(),
        choices.asJava());
  }

  /** The input arrives in blocks of that size, which may end anywhere. */
  Outcome run(String input, int blockSize) throws IOException {
    return run(new ByteArrayInputStream(input.getBytes(UTF_8)), blockSize, UTF_8);
  }

  Outcome run(InputStream input, int blockSize, Charset ofOutput) throws IOException {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new StreamTerminal(InputStream.nullInputStream(), out, err);
    int status =
        new Session(Dialect.COMMON, terminal, Run::new, false, List.<String>empty().asJava())
            .run(with("input", "in").asked(), SETTINGS, name -> new RecordInput(input, blockSize));
    return new Outcome(status, out.toString(ofOutput), err.toString(UTF_8));
  }

  Tree compiled() {
    return asked().compile(SETTINGS, new Run()).code();
  }

  static Tree linesOf(String text) {
    return Lists.of(List.of(text.split("\n", -1)).map(s -> Text.of(s.getBytes(UTF_8))).asJava());
  }

  static String textOf(Tree lines) {
    return List.ofAll(Lists.items(lines)).map(s -> new String(Text.bytes(s), UTF_8)).mkString("\n");
  }
}
