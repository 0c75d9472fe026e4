package org.espalier.watch;

import java.io.PrintStream;
import org.espalier.view.Brief;
import org.espalier.vm.eval.Observer;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;

/** Prints each reduction and each result, indented by how many applications are waiting. */
public final class Tracer implements Observer {
  private static final int DEEPEST_INDENT = 20;

  private final Describer describer = new Describer();
  private final PrintStream out;
  private final Run run;
  private int lastReturn;

  /** Cancels the run once nobody reads the trace. */
  public Tracer(PrintStream out, Run run) {
    this.out = out;
    this.run = run;
  }

  @Override
  public void applying(Tree code, Tree argument, int depth) {
    describer.notice(code, argument);
    print(depth, describer.application(code, argument));
  }

  @Override
  public void returning(Tree value, int depth) {
    lastReturn = depth;
    print(depth, "= " + describer.data(value));
  }

  @Override
  public void raised(Raised exception, int depth) {
    print(depth, "! raises " + Brief.message(exception.value()));
  }

  @Override
  public void rewritten(Tree guard, Tree before, Tree after) {
    print(lastReturn - 1, "! the guard passes on " + Brief.message(after));
  }

  static String indent(int depth) {
    String beyond = depth > DEEPEST_INDENT ? "[" + depth + "] " : "";
    return "  ".repeat(Math.min(depth, DEEPEST_INDENT)) + beyond;
  }

  private void print(int depth, String line) {
    out.println(indent(depth) + line);
    if (out.checkError()) {
      run.cancel();
    }
  }
}
