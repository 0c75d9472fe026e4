package org.espalier.cli.commands;

import java.io.IOException;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.Recipe;
import org.espalier.vm.avram.Host;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.watch.Backtrace;
import org.espalier.watch.Explainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run a program as avram does, and show where its exception arose.")
final class ExplainCommand extends WatchingCommand {
  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Positive.class,
      description =
          "Stop after this many reductions, or steps of Lisp, and show where the program was.")
  long maxSteps = Long.MAX_VALUE;

  @Override
  public int run(Streams streams) throws IOException {
    Recipe recipe = recipe();
    return recipe == null ? explainCode(streams) : explainLisp(recipe, streams);
  }

  private int explainLisp(Recipe recipe, Streams streams) throws IOException {
    Backtrace backtrace = new Backtrace(streams.err());
    Host host = Host.of(streams.in(), streams.out(), backtrace);
    if (maxSteps != Long.MAX_VALUE) {
      host = host.withCode(recipe.limitedTo(maxSteps, new Run().onLargeStack()).toBytes());
    }
    int status = avram(host, null);
    streams.out().flush();
    if (status == 0) {
      streams.complain("espalier: the program had no error that it did not handle");
    } else {
      streams.err().writeBytes(backtrace.report(recipe.sources()));
    }
    return status;
  }

  private int explainCode(Streams streams) throws IOException {
    Explainer explainer = new Explainer();
    int status;
    try {
      status = avram(streams, run -> run.observedBy(explainer).limitedTo(maxSteps));
    } catch (Stopped outOfSteps) {
      explainer.stopped(maxSteps);
      status = 1;
    }
    streams.out().flush();
    String report = explainer.report();
    streams.err().print(report.isEmpty() ? "espalier: the code raised no exception\n" : report);
    return status;
  }
}
