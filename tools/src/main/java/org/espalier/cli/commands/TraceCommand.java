package org.espalier.cli.commands;

import org.espalier.cli.process.Streams;
import org.espalier.lisp.Recipe;
import org.espalier.vm.avram.Host;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.watch.CallTracer;
import org.espalier.watch.Tracer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run a program as avram does, and show each reduction, or call of Lisp.")
final class TraceCommand extends WatchingCommand {
  @Option(
      names = {"-n", "--limit", "--max-steps"},
      paramLabel = "N",
      converter = Positive.class,
      description = "Stop after this many reductions or calls (default: ${DEFAULT-VALUE}).")
  long limit = 1000;

  @Override
  public int run(Streams streams) {
    Recipe recipe = recipe();
    return recipe == null ? traceCode(streams) : traceLisp(recipe, streams);
  }

  private int traceLisp(Recipe recipe, Streams streams) {
    Host host =
        Host.of(streams.in(), streams.out(), streams.err())
            .withCode(recipe.traced(new Run().onLargeStack()).toBytes());
    try {
      return avram(host, run -> run.profiledBy(new CallTracer(streams.err(), run, limit)));
    } catch (Stopped stopped) {
      streams.err().println("espalier: stopped after " + limit + " calls; see --limit");
      return 0;
    }
  }

  private int traceCode(Streams streams) {
    try {
      return avram(streams, run -> run.observedBy(new Tracer(streams.err(), run)).limitedTo(limit));
    } catch (Stopped stopped) {
      streams.err().println("espalier: stopped after " + limit + " reductions; see --limit");
      return 0;
    }
  }
}
