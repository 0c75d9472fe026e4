package org.espalier.cli;

import org.espalier.vm.eval.Stopped;
import org.espalier.watch.Tracer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run a program as avram does, and show each reduction.")
final class TraceCommand extends WatchingCommand {
  @Option(
      names = {"-n", "--limit", "--max-steps"},
      paramLabel = "N",
      converter = Positive.class,
      description = "Stop after this many reductions (default: ${DEFAULT-VALUE}).")
  long limit = 1000;

  @Override
  int run(Streams streams) {
    try {
      return avram(streams, run -> run.observedBy(new Tracer(streams.err(), run)).limitedTo(limit));
    } catch (Stopped stopped) {
      streams.err().println("espalier: stopped after " + limit + " reductions; see --limit");
      return 0;
    }
  }
}
