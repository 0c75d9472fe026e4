package org.espalier.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.espalier.cli.process.QuitSignal;
import org.espalier.cli.process.RunLimits;
import org.espalier.cli.process.Streams;
import org.espalier.console.Console;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Settings;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.Alert;
import org.espalier.lisp.host.ports.Alerts;
import org.espalier.lisp.host.ports.InterruptibleInput;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.saving.Saving;
import org.espalier.source.Source;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code run} and {@code repl} share. */
abstract class LispCommand extends Subcommand {
  private static final String BANNER =
      "Espalier Lisp. (help) lists the functions, ^C stops a program, ^D leaves.\n";

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--jail", description = "Allow no files and no processes.")
  boolean jail;

  @Mixin LispOptions lisp = new LispOptions();

  private List<String> words = List.of();

  /** Null unless the job is to be saved when it stops. */
  @Nullable Saving saving;

  /** The words after {@code --}. Picocli has also put them last among the operands. */
  List<String> programArguments() {
    List<String> all = spec.commandLine().getParseResult().originalArgs();
    int end = all.indexOf("--");
    return end < 0 ? List.of() : all.subList(end + 1, all.size());
  }

  /** Any mode given here is one that can enter a break. */
  int runLisp(
      List<Source> sources,
      List<String> words,
      Set<Mode> breaking,
      RunLimits limits,
      Streams streams)
      throws IOException {
    this.words = words;
    Set<Mode> modes = EnumSet.noneOf(Mode.class);
    modes.addAll(breaking);
    if (saving != null) {
      modes.add(Mode.SAVING);
    }
    lisp.check(sources, streams);
    if (!breaking.isEmpty() || limits.steps() != null || limits.seconds() != null) {
      modes.add(Mode.UNBUFFERED);
    }
    if (!breaking.isEmpty() && streams.in() instanceof FileInputStream) {
      QuitSignal.restoreSoon();
    }
    try (Console console = breaking.isEmpty() ? null : openConsole(streams)) {
      if (console == null) {
        return runOnPipes(streams, sources, modes, !breaking.isEmpty(), limits);
      }
      modes.add(Mode.ATTENDED);
      if (modes.contains(Mode.CONSOLE)) {
        console.write(BANNER.getBytes(UTF_8));
      }
      return runOn(console, sources, modes, limits);
    }
  }

  /** The JDK's test is the quicker one, and rules out a pipe before JLine is loaded. */
  @SuppressWarnings("SystemConsoleNull")
  private @Nullable Console openConsole(Streams streams) throws IOException {
    boolean possible = streams.in() instanceof FileInputStream && System.console() != null;
    return possible
        ? Console.open(lisp.dialect(), streams.in(), streams.out(), streams.err())
        : null;
  }

  private int runOnPipes(
      Streams streams, List<Source> sources, Set<Mode> modes, boolean breaks, RunLimits limits)
      throws IOException {
    Alerts alerts = new Alerts();
    boolean waitsForEver = !breaks && limits.seconds() == null;
    InputStream in = waitsForEver ? streams.in() : new InterruptibleInput(streams.in(), alerts);
    TerminalPort pipes = new StreamTerminal(in, streams.out(), streams.err(), alerts);
    if (!breaks) {
      return runOn(pipes, sources, modes, limits);
    }
    Object before = Signals.register("INT", () -> alerts.post(Alert.INTERRUPT));
    try {
      return runOn(pipes, sources, modes, limits);
    } finally {
      Signals.unregister("INT", before);
    }
  }

  private int runOn(TerminalPort terminal, List<Source> sources, Set<Mode> modes, RunLimits limits)
      throws IOException {
    Settings settings = lisp.settings(modes);
    Session session = new Session(settings.dialect(), terminal, limits, jail, words);
    if (saving != null) {
      saving.supervise(session);
    }
    return limits.enforce(
        new RunLimits.Work() {
          @Override
          public Integer call() throws IOException {
            return session.run(sources, settings);
          }

          @Override
          public void cancel() {
            session.cancel();
          }
        });
  }
}
