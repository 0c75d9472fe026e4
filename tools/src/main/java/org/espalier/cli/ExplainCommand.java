package org.espalier.cli;

import java.io.IOException;
import org.espalier.vm.eval.Stopped;
import org.espalier.watch.Explainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run a program as avram does, and show where its exception arose.")
final class ExplainCommand extends WatchingCommand {
  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Positive.class,
      description = "Stop after this many reductions, and show where the program was.")
  long maxSteps = Long.MAX_VALUE;

  @Override
  int run(Streams streams) throws IOException {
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
