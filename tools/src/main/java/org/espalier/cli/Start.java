package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.espalier.cli.commands.CodeRun;
import org.espalier.cli.commands.SourceHints;
import org.espalier.cli.each.EachOptions;
import org.espalier.cli.each.EachRun;
import org.espalier.cli.each.QuickParser;
import org.espalier.cli.process.Ending;
import org.espalier.cli.process.RunLimits;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.eval.Run;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemText;
import org.jspecify.annotations.Nullable;

/**
 * Where the launcher begins. Picocli takes longer to load than a short program takes to run, so a
 * {@code run} of nothing but Lisp files and forms starts here, as does a usual {@code each}. Every
 * other command line, and every mistaken one, goes to {@link Espalier}.
 */
public final class Start implements Runnable {
  private final List<Source> sources = new ArrayList<>();
  private List<String> programArguments = List.of();
  private Dialect dialect = Dialect.L110;
  private @Nullable EachOptions each;

  private Start() {}

  public static void main(String[] arguments) throws InterruptedException {
    Ending.watchAllThreads();
    List<String> words = wordsOf(arguments);
    Start start = new Start();
    if (words.size() > 1 && words.get(0).equals("each")) {
      start.each = QuickParser.parse(words.subList(1, words.size()));
    }
    if (start.each != null
        || (words.size() > 1 && words.get(0).equals("run") && start.takes(words))) {
      new Thread(null, start, "espalier", Run.LARGE_STACK_BYTES).start();
    } else {
      Espalier.exit(words);
    }
  }

  /** This process's arguments as {@link SystemText}, with a script's {@code run} spelt out. */
  static List<String> wordsOf(String[] arguments) {
    List<String> words = new ArrayList<>();
    for (String bytes : NativeText.ofProcessArguments(arguments)) {
      words.add(SystemText.decode(bytes));
    }
    return Scripts.expand(words);
  }

  private boolean takes(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      if (word.equals("--")) {
        programArguments = words.subList(i + 1, words.size());
        break;
      } else if (word.equals("--common") && dialect == Dialect.L110) {
        dialect = Dialect.COMMON;
      } else if (word.equals("-e") && i + 1 < words.size() && !words.get(i + 1).startsWith("-")) {
        sources.add(Source.of("-e", words.get(++i)));
      } else if (word.startsWith("-") || !takesFile(word)) {
        return false;
      }
    }
    return !sources.isEmpty();
  }

  /** Only a regular file can be read a second time, if a later word is not for this class. */
  private boolean takesFile(String name) {
    try {
      if (!Files.isRegularFile(FileNames.path(name)) || SourceHints.about(name) != null) {
        return false;
      }
      Source file = Source.read(name);
      return !CodeRun.isCode(file) && sources.add(file);
    } catch (InputException | InvalidPathException | OutOfMemoryError unreadable) {
      return false;
    }
  }

  @Override
  public void run() {
    Streams streams = Streams.ofProcess();
    StreamTerminal terminal = new StreamTerminal(streams.in(), streams.out(), streams.err());
    int status;
    try {
      try {
        status =
            each != null
                ? new EachRun(each, streams).run()
                : new Session(dialect, terminal, RunLimits.NONE, false, programArguments)
                    .run(sources, Set.of());
      } finally {
        terminal.flush();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      status = Ending.after(failure, streams);
    }
    System.exit(status);
  }
}
