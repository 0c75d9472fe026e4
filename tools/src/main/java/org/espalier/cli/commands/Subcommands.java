package org.espalier.cli.commands;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The list of subcommands. Modelling one is slow, so an ordinary run models only its own. */
public final class Subcommands {
  public static final List<String> NAMES =
      List.of(
          "each", "run", "repl", "resume", "compile", "asm", "dis", "explain", "trace", "check",
          "test");

  private Subcommands() {}

  public static @Nullable Subcommand named(String name) {
    return switch (name) {
      case "each" -> new EachCommand();
      case "run" -> new RunCommand();
      case "repl" -> new ReplCommand();
      case "resume" -> new ResumeCommand();
      case "compile" -> new CompileCommand();
      case "asm" -> new AsmCommand();
      case "dis" -> new DisCommand();
      case "explain" -> new ExplainCommand();
      case "trace" -> new TraceCommand();
      case "check" -> new CheckCommand();
      case "test" -> new TestCommand();
      default -> null;
    };
  }

  /** The whole command, for help, manual pages and completion. */
  public static CommandLine all() {
    CommandSpec root = CommandSpec.create().name("espalier").mixinStandardHelpOptions(true);
    root.usageMessage()
        .description(
            "Runs and compiles Lisp, and looks inside virtual code.",
            "'espalier FILE WORD...' is short for 'espalier run FILE -- WORD...'.");
    CommandLine line = new CommandLine(root);
    for (String name : NAMES) {
      line.addSubcommand(name, Objects.requireNonNull(named(name)));
    }
    return line;
  }
}
