package org.espalier.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    description =
        "Evaluate a form for each line, CSV row or JSON value. A bad record leaves no trace.",
    footer = {
      "",
      "In FORM: line, nr, (field 2), (field \"price\"), (field \"user\" \"tags\" 0),",
      "(fields), (num ...), (emit value). A value of nil prints nothing, t the record,",
      "a string or a number itself, a list a row, and a table its entries."
    })
final class EachCommand extends Subcommand {
  @Spec CommandSpec spec = CommandSpec.create();

  @Mixin EachOptions options = new EachOptions();

  @Override
  int run(Streams streams) throws IOException {
    for (ArgSpec given : spec.commandLine().getParseResult().matchedArgs()) {
      if (given == spec.findOption("--begin") || given == spec.findOption("--load")) {
        options.isLoad.add(given == spec.findOption("--load"));
      }
    }
    String misuse = options.misuse();
    if (misuse != null) {
      throw new ParameterException(spec.commandLine(), misuse);
    }
    return new EachRun(options, streams).run();
  }
}
