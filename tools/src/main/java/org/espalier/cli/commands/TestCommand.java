package org.espalier.cli.commands;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.cli.process.RunLimits;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Settings;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.Alerts;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.system.FileNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Load files of the common dialect, and test each defproperty on many inputs.",
    footer = {
      "",
      "(defproperty reverse-twice ((items (lists-of (integers))))",
      "  (equal items (reverse (reverse items))))"
    })
final class TestCommand extends Subcommand {
  private static final long USUAL_STEPS = 1_000_000;

  /** It comes first, since the files may take these names for their own functions. */
  private static final String RUNNER =
      """
      (defvar |espalier test|
        (let ((run #'run-properties) (exit #'exit))
          (lambda () (funcall exit (if (funcall run %s) 0 1)))))
      """;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Source, loaded in order.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--only", paramLabel = "NAME", description = "Test this property, not all.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the inputs (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--tries",
      paramLabel = "N",
      converter = Positive.class,
      description = "How many inputs to try for each property (default: ${DEFAULT-VALUE}).")
  long tries = 100;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Positive.class,
      description = "Calls and turns of loops allowed for one try (default: ${DEFAULT-VALUE}).")
  long maxSteps = USUAL_STEPS;

  @Option(
      names = "--replay",
      paramLabel = "N",
      split = ",",
      description = "Try only the input that these choices make, as a failure has printed them.")
  List<BigInteger> replay = new ArrayList<>();

  @Option(names = "--junit", paramLabel = "OUT", description = "Also write a JUnit XML report.")
  @Nullable Path junit;

  @Override
  public int run(Streams streams) throws IOException {
    if (junit != null) {
      JunitReport.begin(junit, files);
    }
    if (!replay.isEmpty() && (only.size() != 1 || replay.stream().anyMatch(n -> n.signum() < 0))) {
      throw new InputException("--replay needs one --only NAME, and choices of 0 or more");
    }
    List<Source> sources = new ArrayList<>();
    sources.add(Source.of("espalier test", RUNNER.formatted(keywords())));
    for (Path file : files) {
      sources.add(Source.read(file));
    }
    sources.add(Source.of("espalier test", "(funcall |espalier test|)"));
    StreamTerminal pipes =
        new StreamTerminal(streams.in(), streams.out(), streams.err(), new Alerts());
    return new Session(Dialect.COMMON, pipes, RunLimits.NONE, false, List.of())
        .run(sources, new Settings(Dialect.COMMON, Set.of()));
  }

  private String keywords() {
    return String.join(
        " ",
        ":only " + list(only.stream().map(TestCommand::string).toList()),
        ":seed " + seed,
        ":tries " + tries,
        ":max-steps " + maxSteps,
        ":replay " + list(replay),
        ":junit " + (junit == null ? "nil" : string(FileNames.name(junit))),
        ":command " + list(replayWords().stream().map(TestCommand::string).toList()));
  }

  private List<String> replayWords() {
    List<String> words = new ArrayList<>();
    if (maxSteps != USUAL_STEPS) {
      words.addAll(List.of("--max-steps", Long.toString(maxSteps)));
    }
    for (Path file : files) {
      String name = FileNames.name(file);
      words.add(name.startsWith("-") ? "./" + name : name);
    }
    return words;
  }

  private static String list(List<?> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(" ", "'(", ")"));
  }

  private static String string(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
