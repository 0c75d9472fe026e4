package org.espalier.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.espalier.cli.process.InputFile;
import org.espalier.cli.process.OutputFile;
import org.espalier.cli.process.Streams;
import org.espalier.silly.Assembler;
import org.espalier.source.InputException;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Assemble silly source into virtual code.")
final class AsmCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The source, or - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file, not to standard output.")
  @Nullable Path output;

  @Option(
      names = {"-x", "--executable"},
      description = "Make a file that runs by its own name.")
  boolean executable;

  @Option(
      names = "--avram",
      paramLabel = "OPTION",
      description = "An option for the executable to give avram, as in --avram=-l. Implies -x.")
  List<String> avramOptions = new ArrayList<>();

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Positive.class,
      description = "Reductions allowed for one application (default: ${DEFAULT-VALUE}).")
  long maxSteps = Assembler.DEFAULT_MAX_STEPS;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Time allowed for the whole source (default: ${DEFAULT-VALUE}).")
  double timeout = Assembler.DEFAULT_SECONDS;

  @Override
  public int run(Streams streams) throws IOException {
    for (String option : avramOptions) {
      if (!option.matches("-[-.=\\w]+")) {
        throw new InputException("--avram takes one option, such as -l, not '" + option + "'");
      }
    }
    if (Double.isNaN(timeout) || timeout <= 0) {
      throw new InputException("--timeout must be above 0");
    }
    Duration limit = Duration.ofNanos((long) (timeout * 1e9));
    Tree tree = Assembler.assemble(InputFile.source(file, streams), maxSteps, limit);
    DataFile content =
        executable || !avramOptions.isEmpty()
            ? DataFile.executable(avramOptions, tree)
            : DataFile.of(tree);
    if (output == null || FileNames.name(output).equals("-")) {
      content.writeTo(streams.out());
    } else {
      OutputFile.write(output, content, List.of(file));
    }
    return 0;
  }
}
