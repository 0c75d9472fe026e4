package org.espalier.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.avram.Host;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.eval.Run;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** A subcommand that runs avram with the user's arguments, and watches it. */
abstract class WatchingCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "ARGUMENT",
      description = "What avram would be given: its options, the code file and any parameters.")
  List<String> arguments = new ArrayList<>();

  @Override
  void tune(CommandLine parser) {
    parser.setUnmatchedOptionsArePositionalParams(true).setStopAtPositional(true);
  }

  int avram(Streams streams, Consumer<Run> configure) {
    List<String> words = new ArrayList<>(Executables.optionsFor(arguments));
    arguments.forEach(argument -> words.add(NativeText.of(argument)));
    return Avram.run(words, Host.of(streams.in(), streams.out(), streams.err()), configure);
  }
}
