package org.espalier.vm.avram.options;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.avram.streams.ByteStrings;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.code.Code;
import org.jspecify.annotations.Nullable;

/** The command's own part of the arguments: options, then the code file. */
public final class CommandLine {
  private final List<Option> options = new ArrayList<>();
  private List<String> optionWords = List.of();
  private List<String> operands = List.of();
  private @Nullable String extension;
  private boolean emulating;

  private CommandLine() {}

  public static CommandLine parse(List<String> arguments) {
    CommandLine line = new CommandLine();
    int next = 0;
    while (next < arguments.size() && arguments.get(next).startsWith("-")) {
      line.take(arguments.get(next++));
    }
    line.optionWords = arguments.subList(0, next);
    line.operands = arguments.subList(next, arguments.size());
    if (!line.has(Option.HELP) && !line.has(Option.EXTERNAL_LIBRARIES)) {
      line.check();
    }
    return line;
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  public String codeFile() {
    return operands.get(0);
  }

  /** The arguments that belong to the program. */
  public List<String> parameters() {
    return operands.subList(1, operands.size());
  }

  /** The {@code .EXT} of the last {@code -.EXT}. */
  public @Nullable String extension() {
    return extension;
  }

  public boolean isParameterMode() {
    return first(Option.Kind.FILTER) == null
        && (parameterOption() != null || has(Option.TRACE) || operands.size() > 1);
  }

  /**
   * Adds the options that the code was compiled for, unless the user has chosen another mode. A
   * filter refuses a parameter, which it would never see.
   */
  public void assume(CompiledMode mode) {
    boolean parameterized = mode.options.contains(Option.PARAMETERIZED);
    for (Option option : options) {
      if (option.kind == Option.Kind.FILTER && !mode.options.contains(option)) {
        return;
      }
    }
    if (parameterized) {
      options.addAll(mode.options);
    } else if (parameterOption() == null) {
      // The -u in a preamble is the compiler's choice; only the user's own asks to lose a word.
      if (!has(Option.UNPARAMETERIZED) || optionWords.equals(mode.words())) {
        refuseParameters();
      }
      options.addAll(mode.options);
    }
  }

  private void refuseParameters() {
    for (String parameter : parameters()) {
      if (!parameter.equals("-")) {
        throw new CommandFailure(
            "this program reads standard input and takes no parameter: " + parameter,
            "give it a file with <, as in: avram " + codeFile() + " < FILE");
      }
    }
  }

  private void take(String word) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    Option option = Option.named(word);
    if (option != null) {
      options.add(option);
    } else if (word.startsWith("-.")) {
      extension = word.substring(1);
    } else if (name.length() > 2 && equals > 0 && "--emulation".startsWith(name)) {
      emulate(word.substring(equals + 1));
    } else if (name.length() > 2 && "--open".startsWith(name)) {
      throw new CommandFailure(
          "--open is not supported; code with the par note runs on all local cores instead", null);
    } else {
      throw Usage.misuse("unrecognized option: " + word);
    }
  }

  /** Versions only ever added features, so any earlier one is emulated by doing nothing. */
  private void emulate(String version) {
    if (emulating) {
      throw new CommandFailure("multiple version specifications", null);
    }
    emulating = true;
    if (!version.matches("\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}")
        || rank(version) > rank(Code.AVRAM_VERSION)) {
      throw new CommandFailure(
          "can't emulate version " + version, "versions go from 0.0.0 to " + Code.AVRAM_VERSION);
    }
  }

  private static int rank(String version) {
    int rank = 0;
    for (String number : ByteStrings.split(version, '.')) {
      rank = rank * 1000 + Integer.parseInt(number);
    }
    return rank;
  }

  private void check() {
    if (has(Option.VERSION) != operands.isEmpty()) {
      throw Usage.misuse(operands.isEmpty() ? "no code file" : "--version takes no code file");
    }
    exclude(Option.RAW_OUTPUT, Option.CHOICE_OF_OUTPUT, Option.BYTE_TRANSDUCER, Option.LINE_MAP);
    exclude(Option.RAW_OUTPUT, Option.CHOICE_OF_OUTPUT, Option.BYTE_TRANSDUCER, Option.PARALLEL);
    exclude(Option.DEFAULT_TO_STDIN, Option.MAP_TO_EACH_FILE);
    exclude(Option.JAIL, Option.INTERACTIVE);
    exclude(Option.JAIL, Option.STEP);
    exclude(Option.JAIL, Option.TRACE);
    exclude(Option.PARALLEL, Option.TRACE);
    Option filter = first(Option.Kind.FILTER);
    String parameter = parameterOption();
    if (filter != null && parameter != null) {
      throw Usage.misuse(filter.longForm + " conflicts with " + parameter);
    }
    if (filter != null && operands.size() > 1 && !has(Option.UNPARAMETERIZED)) {
      throw Usage.misuse(
          filter.longForm + " reads standard input and takes no parameter: " + operands.get(1));
    }
  }

  private void exclude(Option... rivals) {
    Option chosen = null;
    for (Option rival : rivals) {
      if (has(rival) && chosen != null) {
        throw Usage.misuse(chosen.longForm + " conflicts with " + rival.longForm);
      }
      chosen = has(rival) ? rival : chosen;
    }
  }

  private @Nullable String parameterOption() {
    Option option = first(Option.Kind.PARAMETER);
    if (option != null) {
      return option.longForm;
    }
    return extension == null ? null : "-" + extension;
  }

  private @Nullable Option first(Option.Kind kind) {
    for (Option option : options) {
      if (option.kind == kind) {
        return option;
      }
    }
    return null;
  }
}
