package org.espalier.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.espalier.cli.process.Ending;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.host.faults.FaultSearch;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.system.FileNames;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code check --faults}, which takes Lisp source where {@code check} takes virtual code. */
final class FaultOptions {
  /** Status 1 means a finding, so a program that could not be checked needs another. */
  private static final int UNCHECKED = 2;

  private static final List<String> OWN = List.of("--faults", "--common", "--upper-case");
  private static final List<String> SHARED = List.of("--tries", "--seed");

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--faults",
      description =
          "FILE is Lisp source. Make each read, write, open, close and built-in fail in turn.")
  boolean wanted;

  @Option(names = "--common", description = "With --faults, use the common dialect.")
  boolean common;

  @Option(names = "--upper-case", description = "With --faults, fold L110's input down.")
  boolean upperCase;

  /** Also refuses the options of one kind of check in the other. */
  boolean areWanted(String[] more) {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (!SHARED.contains(name) && OWN.contains(name) != wanted) {
        throw misuse(name + (wanted ? " cannot go with --faults" : " needs --faults"));
      }
    }
    if (!wanted && more.length > 0) {
      throw misuse("give only one FILE");
    }
    return wanted;
  }

  int run(Path file, String[] others, long tries, long seed, Streams streams) throws IOException {
    List<String> more = List.of(others);
    List<String> all = spec.commandLine().getParseResult().originalArgs();
    int words = all.contains("--") ? Math.min(more.size(), all.size() - all.indexOf("--") - 1) : 0;
    List<String> names = new ArrayList<>(List.of(FileNames.name(file)));
    names.addAll(more.subList(0, more.size() - words));
    LispOptions lisp = new LispOptions();
    lisp.spec = spec;
    lisp.common = common;
    lisp.upperCase = upperCase;
    lisp.seed = spec.commandLine().getParseResult().hasMatchedOption("--seed") ? seed : null;
    FaultSearch.Verdict verdict;
    try {
      List<Source> sources = names.stream().map(this::source).toList();
      lisp.check(sources, streams);
      verdict =
          new FaultSearch(
                  sources,
                  lisp.settings(Set.of()),
                  more.subList(more.size() - words, more.size()),
                  streams.in(),
                  progress -> streams.complain("espalier: " + progress))
              .search(tries);
    } catch (InputException unreadable) {
      Ending.after(unreadable, streams);
      return UNCHECKED;
    }
    if (verdict.isFailure()) {
      streams.complain(verdict.report());
      streams.complain("espalier: the program fails with no fault, so none was injected");
      return UNCHECKED;
    }
    streams.print(verdict.report());
    return verdict.findings() == 0 ? 0 : 1;
  }

  private Source source(String name) {
    Source source = Source.read(name);
    if (CodeRun.isCode(source)) {
      throw misuse(name + " is virtual code, and --faults needs the Lisp's source");
    }
    return source;
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
