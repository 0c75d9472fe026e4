package org.espalier.cli.commands;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Settings;
import org.espalier.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how Lisp is read and run, wherever it is given. */
final class LispOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec = CommandSpec.create();

  @Option(names = "--common", description = "Use the common dialect, a subset of Common Lisp.")
  boolean common;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Start the common dialect's random here.")
  @Nullable Long seed;

  @Option(names = "--upper-case", description = "Fold L110's input down, and print in capitals.")
  boolean upperCase;

  @Option(names = "--no-warnings", description = "Say nothing of source that is doubtful.")
  boolean noWarnings;

  Dialect dialect() {
    return common ? Dialect.COMMON : Dialect.L110;
  }

  boolean changeTheLanguage() {
    return common || upperCase || seed != null;
  }

  /** Refuses options that do not go together, and gives hints on the sources' names. */
  void check(List<Source> sources, Streams streams) {
    if (common && upperCase) {
      throw misuse("--upper-case is for L110; the common dialect always folds names to capitals");
    }
    if (seed != null && !common) {
      throw misuse("--seed is for the common dialect's random, and needs --common");
    }
    if (seed != null && seed < 0) {
      throw misuse("--seed must be 0 or more");
    }
    if (!noWarnings) {
      SourceHints.give(sources, streams);
    }
  }

  Settings settings(Set<Mode> others) {
    Set<Mode> modes = EnumSet.noneOf(Mode.class);
    modes.addAll(others);
    if (upperCase) {
      modes.add(Mode.UPPER_CASE);
    }
    if (noWarnings) {
      modes.add(Mode.NO_WARNINGS);
    }
    return new Settings(dialect(), modes, seed);
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
