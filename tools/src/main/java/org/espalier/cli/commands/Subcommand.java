package org.espalier.cli.commands;

import java.io.IOException;
import org.espalier.cli.process.Streams;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One verb of the command. Picocli fills in its annotated fields, and then it runs. */
@Command(sortOptions = false)
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  public boolean help;

  /**
   * Gives the exit status. It runs on a thread with a large stack. An {@code InputException} or a
   * {@code Raised} is reported for it, and an {@code IOException} is taken for a failure to write
   * standard output.
   */
  public abstract int run(Streams streams) throws IOException;

  /** Lets a subcommand change how its arguments are parsed. */
  public void tune(CommandLine parser) {}
}
