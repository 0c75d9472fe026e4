package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.cli.commands.Subcommands;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the command's man page and shell completion for the archive, from its own description.
 * Picocli's man pages are AsciiDoc, which would bring Ruby into the build, so this writes roff.
 */
final class Manuals {
  private static final String ENDING =
      """
      .SH ENVIRONMENT
      ESPALIER_MAX_MEMORY, ESPALIER_JAVA_OPTS, ESPALIER_CLASSPATH and JAVA_HOME, as for avram.
      .SH SEE ALSO
      .BR avram (1),
      and the docs folder of the distribution.
      """;

  private final StringBuilder page = new StringBuilder();

  private Manuals() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    CommandLine command = Subcommands.all();
    Files.writeString(folder.resolve("espalier.1"), new Manuals().describe(command));
    Files.writeString(folder.resolve("espalier"), AutoComplete.bash("espalier", command));
  }

  private String describe(CommandLine command) {
    page.append(".TH ESPALIER 1 \"\" Espalier \"User Commands\"\n.SH NAME\nespalier \\- ");
    text(command.getCommandSpec().usageMessage().description());
    page.append(".SH SYNOPSIS\n.B espalier\n.I command\n.RI [ argument ]...\n.SH COMMANDS\n");
    command.getSubcommands().forEach(this::describeSubcommand);
    return page.append(ENDING).toString();
  }

  private void describeSubcommand(String name, CommandLine command) {
    page.append(".SS ").append(name).append("\n.B\n");
    text(
        command
            .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
            .getHelp()
            .synopsis(0));
    page.append(".PP\n");
    text(command.getCommandSpec().usageMessage().description());
    for (ArgSpec argument : command.getCommandSpec().args()) {
      if (!argument.hidden()) {
        page.append(".TP\n.B\n");
        text(label(argument));
        text(argument.description());
      }
    }
  }

  private static String label(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
      return String.join(", ", option.names()) + value;
    }
    return argument.paramLabel();
  }

  /** One line, in which nothing is taken for a request or an escape. */
  private void text(String... parts) {
    String line = String.join(" ", parts).replace("%n", " ").replaceAll("\\s+", " ").strip();
    page.append("\\&").append(line.replace("\\", "\\e").replace("-", "\\-")).append('\n');
  }
}
