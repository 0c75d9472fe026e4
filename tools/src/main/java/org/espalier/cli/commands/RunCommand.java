package org.espalier.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.cli.process.RunLimits;
import org.espalier.cli.process.Streams;
import org.espalier.cli.process.Termination;
import org.espalier.lisp.Decks;
import org.espalier.lisp.Mode;
import org.espalier.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(description = "Load Lisp files in order, or run a file of virtual code.")
final class RunCommand extends LispCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "Lisp source, or one file of virtual code. Words after -- go to the program.")
  List<String> operands = new ArrayList<>();

  @Option(names = "-e", paramLabel = "FORM", description = "Evaluate this, in turn with the files.")
  List<String> forms = new ArrayList<>();

  @Option(names = "--debug", description = "Enter a break on an error that nobody handles.")
  boolean debug;

  @Option(
      names = "--save",
      paramLabel = "JOB",
      description = "On an error that nobody handles, or SIGTERM, save the job for resume.")
  @Nullable String save;

  @Option(names = "--evalquote", description = "Each file or form is a LISP 1.5 deck of pairs.")
  boolean evalquote;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Stop after N reductions of the machine. Counting them is slower.")
  @Nullable Long maxSteps;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop after this long.")
  @Nullable Double timeout;

  @Override
  public int run(Streams streams) throws IOException {
    if (maxSteps != null && maxSteps <= 0) {
      throw misuse("--max-steps must be above 0");
    }
    if (timeout != null && (timeout.isNaN() || timeout <= 0)) {
      throw misuse("--timeout must be above 0");
    }
    if (evalquote && (debug || lisp.changeTheLanguage() || !programArguments().isEmpty())) {
      throw misuse(
          "--evalquote takes no --common, --upper-case, --seed, --debug or words after --");
    }
    if (debug && save != null) {
      throw misuse("--debug enters a break now, and --save keeps it for later; give only one");
    }
    RunLimits limits = new RunLimits(maxSteps, timeout);
    List<String> files = operands.subList(0, operands.size() - programArguments().size());
    if (files.isEmpty() && forms.isEmpty()) {
      throw misuse("there is nothing to run; give a FILE or -e FORM");
    }
    List<Source> sources = new ArrayList<>();
    Iterator<String> nextFile = files.iterator();
    Iterator<String> nextForm = forms.iterator();
    for (ArgSpec given : spec.commandLine().getParseResult().matchedArgs()) {
      if (given == spec.findOption("-e")) {
        sources.add(Source.of("-e", nextForm.next()));
      } else if (given.isPositional() && nextFile.hasNext()) {
        Source file = Source.read(nextFile.next());
        if (CodeRun.isCode(file)) {
          return runCode(file, sources.isEmpty(), limits, streams);
        }
        sources.add(file);
      }
    }
    try (Termination termination = new Termination(save, streams)) {
      termination.check(Stream.concat(Stream.of("-"), operands.stream()).toList());
      saving = termination.saving;
      if (evalquote) {
        return runLisp(
            Decks.interpreter(), Decks.words(sources), Set.of(), limits, termination.streams);
      }
      return runLisp(
          sources,
          programArguments(),
          debug ? Set.of(Mode.DEBUG) : Set.of(),
          limits,
          termination.streams);
    }
  }

  /** Every later operand is the program's, as it would be under avram. */
  private int runCode(Source file, boolean first, RunLimits limits, Streams streams)
      throws IOException {
    if (!first
        || !forms.isEmpty()
        || debug
        || save != null
        || evalquote
        || lisp.changeTheLanguage()) {
      throw misuse(
          file.name() + " is virtual code, and cannot be run with Lisp or the Lisp's options");
    }
    List<String> arguments = operands.subList(1, operands.size());
    return limits.enforce(new CodeRun(file, arguments, jail, limits, streams));
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
