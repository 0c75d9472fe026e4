package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.espalier.cli.commands.Subcommand;
import org.espalier.cli.commands.Subcommands;
import org.espalier.cli.process.Ending;
import org.espalier.cli.process.Streams;
import org.espalier.vm.eval.Run;
import org.espalier.vm.system.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code espalier} command: chooses the subcommand, and reports how it ended. */
public final class Espalier implements Runnable {
  private static final int MISUSED = 2;

  private final String[] arguments;
  private final Streams streams;
  private int status = Ending.FAILED;

  private Espalier(String[] arguments, Streams streams) {
    this.arguments = arguments;
    this.streams = streams;
  }

  public static void main(String[] arguments) throws InterruptedException {
    exit(Start.wordsOf(arguments));
  }

  static void exit(List<String> words) throws InterruptedException {
    // Picocli would load these classes at every start, and no option has such a type.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(execute(words.toArray(new String[0]), Streams.ofProcess()));
  }

  public static int execute(String[] arguments, Streams streams) throws InterruptedException {
    Espalier command = new Espalier(arguments, streams);
    Thread thread = new Thread(null, command, "espalier", Run.LARGE_STACK_BYTES);
    thread.start();
    thread.join();
    return command.status;
  }

  @Override
  public void run() {
    try {
      try {
        status = dispatch();
      } finally {
        streams.out().flush();
      }
    } catch (ParameterException misuse) {
      status = misused(misuse);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      status = Ending.after(failure, streams);
    }
  }

  private int dispatch() throws IOException {
    Subcommand named = arguments.length == 0 ? null : Subcommands.named(arguments[0]);
    if (named == null) {
      return describe();
    }
    CommandLine line = new CommandLine(named).setCommandName("espalier " + arguments[0]);
    line.registerConverter(Path.class, FileNames::path);
    named.tune(line.setExpandAtFiles(false));
    line.parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length));
    if (named.help) {
      streams.print(line.getUsageMessage(Ansi.OFF));
      return 0;
    }
    return named.run(streams);
  }

  /** Answers a command line that begins with no subcommand. */
  private int describe() throws IOException {
    CommandLine line = Subcommands.all().setExpandAtFiles(false);
    if (arguments.length == 0) {
      streams.err().print(line.getUsageMessage(Ansi.OFF));
      return MISUSED;
    }
    if (!arguments[0].startsWith("-") && !arguments[0].equals("help")) {
      throw new ParameterException(line, "there is no command '" + arguments[0] + "'");
    }
    String[] words = arguments.clone();
    words[0] = words[0].equals("help") ? "--help" : words[0];
    ParseResult parsed = line.parseArgs(words);
    if (parsed.isVersionHelpRequested()) {
      String version = Espalier.class.getPackage().getImplementationVersion();
      streams.print("espalier " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n");
    } else if (parsed.isUsageHelpRequested()) {
      List<CommandLine> named = parsed.asCommandLineList();
      streams.print(named.get(named.size() - 1).getUsageMessage(Ansi.OFF));
    } else {
      throw new ParameterException(line, "the command must come first");
    }
    return 0;
  }

  private int misused(ParameterException misuse) {
    String name = misuse.getCommandLine().getCommandSpec().qualifiedName();
    streams.complain(name + ": " + misuse.getMessage() + " (see '" + name + " --help')");
    return MISUSED;
  }
}
