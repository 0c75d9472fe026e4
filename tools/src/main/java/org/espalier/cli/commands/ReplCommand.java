package org.espalier.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.espalier.cli.process.RunLimits;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.Mode;
import org.espalier.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Load Lisp files, then read, evaluate and print what is typed or piped.")
final class ReplCommand extends LispCommand {
  @Parameters(paramLabel = "FILE", description = "Lisp source. Words after -- go to (argv).")
  List<String> operands = new ArrayList<>();

  @Override
  public int run(Streams streams) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String name : operands.subList(0, operands.size() - programArguments().size())) {
      sources.add(Source.read(name));
    }
    return runLisp(sources, programArguments(), Set.of(Mode.CONSOLE), RunLimits.NONE, streams);
  }
}
