package org.espalier.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.Recipe;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.avram.Host;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.eval.Run;
import org.espalier.vm.format.DataFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that runs avram with the user's arguments, and watches it. */
abstract class WatchingCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "ARGUMENT",
      description = "What avram would be given: its options, the code file and any parameters.")
  List<String> arguments = new ArrayList<>();

  @Option(names = "--machine", description = "Show a compiled Lisp program as the machine sees it.")
  boolean machine;

  @Override
  public void tune(CommandLine parser) {
    parser.setUnmatchedOptionsArePositionalParams(true).setStopAtPositional(true);
  }

  /** How the code file was made, if it is a Lisp program that is to be shown as one. */
  @Nullable Recipe recipe() {
    String name = arguments.stream().filter(word -> !word.startsWith("-")).findFirst().orElse(null);
    DataFile file = machine || name == null ? null : Executables.read(name);
    return file == null ? null : Recipe.of(file);
  }

  int avram(Streams streams, Consumer<Run> configure) {
    return avram(Host.of(streams.in(), streams.out(), streams.err()), configure);
  }

  int avram(Host host, @Nullable Consumer<Run> configure) {
    List<String> words = new ArrayList<>(Executables.optionsFor(arguments));
    arguments.forEach(argument -> words.add(NativeText.of(argument)));
    return Avram.run(words, host, configure);
  }
}
