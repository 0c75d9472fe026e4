package org.espalier.lisp.host;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.EachJob;
import org.espalier.lisp.Image;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Settings;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** One Lisp, and the loop that serves its requests. */
public final class Session {
  private final TerminalPort terminal;
  private final Services services;
  private final Steps steps;
  private volatile Tree state = Tree.NIL;
  private @Nullable Thread server;
  private @Nullable JobKeeper keeper;

  public Session(
      TerminalPort terminal, Supplier<Run> runs, boolean jailed, List<String> arguments) {
    this(Dialect.L110, terminal, runs, jailed, arguments);
  }

  /** The supplier is asked again each time that a run has had to be cancelled. */
  public Session(
      Dialect dialect,
      TerminalPort terminal,
      Supplier<Run> runs,
      boolean jailed,
      List<String> arguments) {
    this(terminal, runs, new Services(dialect, terminal, new FilePorts(), jailed, arguments));
  }

  private Session(TerminalPort terminal, Supplier<Run> runs, Services services) {
    this(terminal, services, new Steps(services.dialect, terminal.alerts(), runs));
  }

  Session(TerminalPort terminal, Services services, Steps steps) {
    this.terminal = terminal;
    this.services = services;
    this.steps = steps;
  }

  /** The settings of its run must have {@link Mode#SAVING}. Null changes nothing. */
  public Session savingBy(@Nullable Saving saving) {
    if (saving != null) {
      keeper = new JobKeeper(saving, services, terminal, steps);
    }
    return this;
  }

  /** Goes on with a job whose setting this session has been given. */
  int resume(SavedJob job, Saving.Commands commands) throws IOException {
    Objects.requireNonNull(keeper).takeOver(job, commands);
    return conclude(null, job.step());
  }

  /** A session in which the same Lisp can go on: it takes over the open files. */
  public Session successor(TerminalPort next, Supplier<Run> runs, boolean jailed) {
    return new Session(
        next, runs, new Services(services.dialect, next, services.files, jailed, List.of()));
  }

  /** Makes the session throw {@code Stopped}, even from a wait. Any thread may call it. */
  public synchronized void cancel() {
    steps.cancel();
    if (server != null) {
      server.interrupt();
    }
  }

  public int run(List<Source> sources, Set<Mode> modes) throws IOException {
    return run(sources, new Settings(services.dialect, modes));
  }

  /** Evaluates the sources, and gives the exit status. Throws if the terminal cannot be written. */
  public int run(List<Source> sources, Settings settings) throws IOException {
    return run("start", Image.program(sources, settings), settings);
  }

  /** The same, for a job of {@code each}. */
  public int run(EachJob job, Settings settings, RecordInput.Opener inputs) throws IOException {
    services.files.records = inputs;
    return run("each", job.argument(settings), settings);
  }

  private int run(String entry, Tree argument, Settings settings) throws IOException {
    if (settings.dialect() != services.dialect) {
      throw new IllegalArgumentException("the settings are for another dialect");
    }
    Set<Mode> modes = settings.modes();
    Thread watcher = null;
    if (modes.contains(Mode.CONSOLE) || modes.contains(Mode.DEBUG)) {
      watcher = new Thread(steps::watch, "lisp-watcher");
      watcher.setDaemon(true);
      watcher.start();
    }
    try {
      return conclude(entry, argument);
    } finally {
      if (watcher != null) {
        watcher.interrupt();
      }
    }
  }

  private int conclude(@Nullable String entry, Tree argument) throws IOException {
    int status;
    try {
      Tree ending = serveFrom(entry, argument);
      for (Tree line : Lists.items(ending.tail())) {
        terminal.writeError(Services.bytes(line));
        terminal.writeError(new byte[] {'\n'});
      }
      status = (int) Word.valueOf(ending.head());
    } catch (JobKeeper.Left left) {
      services.files.abandonAll();
      status = left.status;
    } finally {
      if (keeper != null) {
        keeper.close();
      }
      for (String failure : closeFiles()) {
        terminal.writeError(SystemText.encode("can't write " + failure + "\n"));
        status = 1;
      }
    }
    terminal.flush();
    return status;
  }

  /** Enters the image, and serves requests until the Lisp exits. Gives (status . last words). */
  public Tree serve(String entry, Tree argument) throws IOException {
    return serveFrom(entry, argument);
  }

  /** With no entry, the argument is the first step. */
  private Tree serveFrom(@Nullable String entry, Tree argument) throws IOException {
    serveOn(Thread.currentThread());
    try {
      Tree step = entry == null ? argument : steps.enter(entry, argument);
      while (true) {
        state = step.head();
        Tree request = step.tail();
        String operation = Services.string(request.head());
        if (operation.equals("exit")) {
          if (keeper != null) {
            keeper.beforeExit(step);
          }
          return request.tail();
        }
        try {
          Tree reply =
              keeper == null ? services.answer(operation, request.tail()) : keeper.answer(step);
          step =
              operation.equals("poll") ? steps.afterPoll(state, reply) : steps.next(state, reply);
        } catch (OutOfMemoryError exhausted) {
          step = steps.overflow(state);
        }
      }
    } finally {
      serveOn(null);
    }
  }

  private synchronized void serveOn(@Nullable Thread thread) {
    server = thread;
  }

  /** The Lisp at its latest request, or nil before the first. */
  public Tree state() {
    return state;
  }

  /** Applies an entry of the image to the state, within the session's limits. */
  public Tree inspect(String entry) {
    return steps.enter(entry, state);
  }

  public void flush() throws IOException {
    services.files.flushAll();
    terminal.flush();
  }

  /** Gives a reason for each file that could not be finished. */
  public List<String> closeFiles() {
    return services.files.closeAll();
  }
}
