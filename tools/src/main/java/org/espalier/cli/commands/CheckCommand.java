package org.espalier.cli.commands;

import io.vavr.collection.List;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.espalier.check.FileUnderTest;
import org.espalier.check.Inputs;
import org.espalier.check.Samples;
import org.espalier.check.Search;
import org.espalier.check.TextInputs;
import org.espalier.check.Ticker;
import org.espalier.check.TreeInputs;
import org.espalier.cli.process.InputFile;
import org.espalier.cli.process.OutputFile;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.Recipe;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Search for an input on which a filter fails, or differs from another.")
final class CheckCommand extends Subcommand {
  private static final List<String> PARAMETER_MODE =
      List.of(
          "--parameterized",
          "--default-to-stdin",
          "--map-to-each-file",
          "--interactive",
          "--step",
          "--quiet",
          "--ask-to-overwrite");

  /**
   * What is between quotes on a line of Lisp, or follows a quote or {@code #\\}, or is a number.
   */
  private static final Pattern LITERAL =
      Pattern.compile("(?<=\")[^\"()\\n]+(?=\")|(?<=')[^\\s()]+|(?<=#\\\\)\\S|-?\\b\\d+\\b");

  @Parameters(index = "0", paramLabel = "FILE", description = "The filter's virtual code.")
  Path file = Path.of("");

  @Option(
      names = "--against",
      paramLabel = "FILE",
      description = "Search for a difference from this filter, not for an exception.")
  @Nullable Path against;

  @Option(
      names = {"-l", "--line-map"},
      description = "Run it as a line map.")
  boolean lineMap;

  @Option(
      names = {"-b", "--byte-transducer"},
      description = "Run it as a byte transducer.")
  boolean transducer;

  @Option(
      names = {"-r", "--raw"},
      description = "Give it any trees, not text, and accept any tree from it.")
  boolean raw;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the inputs (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--tries",
      paramLabel = "N",
      converter = Positive.class,
      description = "How many inputs to try (default: ${DEFAULT-VALUE}).")
  long tries = 500;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Positive.class,
      description = "Reductions allowed for one input (default: ${DEFAULT-VALUE}).")
  long maxSteps = 10_000_000;

  @Option(
      names = "--sample",
      paramLabel = "FILE",
      description = "Try this input, and then variations of it, in place of generated ones.")
  Path[] samples = {};

  @Option(
      names = "--expect",
      paramLabel = "TEXT",
      description = "An error whose message has this text is no failure.")
  String[] expected = {};

  @Option(names = "--save", paramLabel = "OUT", description = "Write the counter-example here.")
  @Nullable Path save;

  @Parameters(
      index = "1..*",
      paramLabel = "MORE",
      description = "With --faults, more source. Words after -- go to the program.")
  String[] more = {};

  @Mixin FaultOptions faults = new FaultOptions();

  @Override
  public int run(Streams streams) throws IOException {
    if (faults.areWanted(more)) {
      return faults.run(file, more, tries, seed, streams);
    }
    List<Path> paths = against == null ? List.of(file) : List.of(file, against);
    List<DataFile> contents = paths.map(path -> read(path, streams));
    Inputs<?> inputs =
        raw
            ? withSamples(new TreeInputs())
            : withSamples(new TextInputs(contents.map(CheckCommand::quarry).asJava()));
    Ticker ticker = new Ticker(streams.err(), isTerminal(streams), System::nanoTime);
    var search =
        new Search<>(inputs, paths.zipWith(contents, this::filter), List.of(expected), ticker);
    io.vavr.control.Option<Search.Finding> found;
    try (ticker) {
      found = search.run(seed, tries);
    }
    if (found.isEmpty()) {
      String sought = against == null ? "failure" : "difference";
      String passed =
          expected.length == 0 ? "" : "; " + search.expectedErrors() + " gave an expected error";
      streams.print("no " + sought + " in " + tries + " inputs of seed " + seed + passed + "\n");
      return 0;
    }
    streams.print(found.get().report());
    if (save != null) {
      OutputFile.write(save, found.get().input(), paths.appendAll(List.of(samples)).asJava());
    }
    return 1;
  }

  private <T> Inputs<T> withSamples(Samples.Mutator<T> kind) {
    List<T> read =
        List.of(samples).map(path -> kind.read(FileNames.name(path), Source.readBytes(path)));
    return read.isEmpty() ? kind : new Samples<>(kind, read.asJava());
  }

  /** Where to look for strings. Those in a Lisp program's code are nearly all the system's. */
  private static Tree quarry(DataFile content) {
    Recipe recipe = Recipe.of(content);
    if (recipe == null) {
      return content.tree();
    }
    return Lists.of(
        recipe.sources().stream()
            .flatMap(source -> LITERAL.matcher(source.text()).results())
            .map(literal -> Text.of(literal.group()))
            .toList());
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(Streams streams) {
    return streams.in() instanceof FileInputStream && System.console() != null;
  }

  private static DataFile read(Path path, Streams streams) {
    if (InputFile.isStandardInput(path) || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw new InputException(
          FileNames.name(path) + " is no ordinary file, and check must read it many times");
    }
    return InputFile.code(path, streams);
  }

  private FileUnderTest filter(Path path, DataFile content) {
    List<String> modes =
        List.of(lineMap ? "-l" : "", transducer ? "-b" : "", raw ? "-r" : "").removeAll("");
    if (modes.size() > 1) {
      throw new InputException(modes.mkString(" and ") + " cannot be used together");
    }
    List<String> options = modes.isEmpty() ? List.ofAll(Executables.optionsOf(content)) : modes;
    for (String option : options.filter(CheckCommand::asksForParameters)) {
      throw new InputException(FileNames.name(path) + " is no filter: it runs with " + option);
    }
    return new FileUnderTest(path, options.asJava(), maxSteps);
  }

  private static boolean asksForParameters(String option) {
    return option.startsWith("-.")
        || PARAMETER_MODE.exists(
            name -> name.startsWith(option) || option.equals("-" + name.charAt(2)));
  }
}
