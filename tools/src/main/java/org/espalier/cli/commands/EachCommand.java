package org.espalier.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.espalier.cli.each.EachMisuse;
import org.espalier.cli.each.EachOption;
import org.espalier.cli.each.EachOptions;
import org.espalier.cli.each.EachRun;
import org.espalier.cli.process.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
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
  @Parameters(index = "0", paramLabel = "FORM", description = "Lisp of the common dialect.")
  String form = "";

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "The input, which may be gzip or UTF-16. None, or -, is standard input.")
  List<String> files = new ArrayList<>();

  private final IdentityHashMap<ArgSpec, EachOption> declared = new IdentityHashMap<>();
  private CommandSpec spec = CommandSpec.create();

  @Spec
  void declareOptions(CommandSpec spec) {
    this.spec = spec;
    for (EachOption option : EachOption.values()) {
      OptionSpec.Builder model =
          OptionSpec.builder(option.spellings().toArray(new String[0]))
              .description(option.description);
      OptionSpec built =
          switch (option.argument) {
            case NONE -> model.type(boolean.class).initialValue(false).build();
            case TEXT -> model.type(String.class).paramLabel(option.label).build();
            case NUMBER -> model.type(Long.class).paramLabel(option.label).build();
            case SOURCE ->
                model
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .paramLabel(option.label)
                    .build();
          };
      declared.put(built, option);
      spec.addOption(built);
    }
  }

  @Override
  public int run(Streams streams) throws IOException {
    EachOptions options = options();
    String misuse = EachMisuse.in(options);
    if (misuse != null) {
      throw new ParameterException(spec.commandLine(), misuse);
    }
    return new EachRun(options, streams).run();
  }

  /** What picocli has parsed. It keeps the values of each option apart, and their order matters. */
  EachOptions options() {
    List<Map.Entry<EachOption, String>> given = new ArrayList<>();
    Map<EachOption, Iterator<?>> repeated = new EnumMap<>(EachOption.class);
    for (ArgSpec matched : spec.commandLine().getParseResult().matchedArgs()) {
      EachOption option = declared.get(matched);
      Object value = matched.getValue();
      if (option == null || Boolean.FALSE.equals(value)) {
        continue;
      }
      if (value instanceof List<?> values) {
        value = repeated.computeIfAbsent(option, first -> values.iterator()).next();
      }
      given.add(Map.entry(option, value instanceof Boolean ? "" : value.toString()));
    }
    return new EachOptions(form, files, given);
  }
}
