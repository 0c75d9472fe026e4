package org.espalier.watch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Objects;
import org.espalier.vm.eval.Profiler;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Prints the calls that a traced Lisp program announces, as profiles named ("lisp", depth, text).
 * The depth of a value is that of its call, negated.
 */
public final class CallTracer implements Profiler {
  private static final Tree MARK = Text.of("lisp");

  private final ArrayDeque<Long> waiting = new ArrayDeque<>();
  private final PrintStream out;
  private final Run run;
  private long callsLeft;

  /** Cancels the run at the limit, or once nobody reads the trace. */
  public CallTracer(PrintStream out, Run run, long limit) {
    this.out = out;
    this.run = run;
    callsLeft = limit;
  }

  @Override
  public void enter(Tree name) {
    if (name.isNil() || !name.head().sameAs(MARK) || name.tail().isNil()) {
      return;
    }
    long depth = Word.valueOf(name.tail().head());
    if ((depth > 0 && --callsLeft < 0) || callsLeft < 0 || out.checkError()) {
      run.cancel();
      return;
    }
    while (!waiting.isEmpty() && waiting.peek() >= Math.abs(depth)) {
      waiting.pop();
    }
    out.print(Tracer.indent(waiting.size()) + (depth > 0 ? "" : "= "));
    String text = Objects.requireNonNullElse(Text.string(name.tail().tail()), "");
    out.writeBytes((text.replace("\n", "\\n") + "\n").getBytes(ISO_8859_1));
    if (depth > 0) {
      waiting.push(depth);
    }
  }

  @Override
  public void exit() {}
}
