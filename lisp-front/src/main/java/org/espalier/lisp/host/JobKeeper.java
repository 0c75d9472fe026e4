package org.espalier.lisp.host;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.espalier.source.InputException;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.system.ClosedPipe;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a job and its services, and saves it when it stops, when it is told to, or when
 * its output will not be taken.
 */
final class JobKeeper {
  private static final int FAILED = 1;
  private static final int TERMINATED = 128 + 15;
  private static final int GLANCE_MILLIS = 50;
  private static final Tree GRANTED = Tree.pair(Tree.TRUE, Tree.NIL);

  /** The run is over, though the Lisp has not exited. */
  static final class Left extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Left(int status) {
      super(null, null, false, false);
      this.status = status;
    }
  }

  private final Saving saving;
  private final Services services;
  private final TerminalPort terminal;
  private final Steps steps;
  private final Bookmarks bookmarks;

  /** Does what may wait for ever, so that this thread stays free to save the job. */
  private final ExecutorService waiter = Executors.newSingleThreadExecutor(JobKeeper::daemon);

  /** Null unless the job is in the break that it was resumed in, or on its way there. */
  private Saving.@Nullable Commands commands;

  private boolean hasGoneOn = true;

  /** The error that follows a failure to save must not lead to another try. */
  private boolean isPastSaving;

  JobKeeper(Saving saving, Services services, TerminalPort terminal, Steps steps) {
    this.saving = saving;
    this.services = services;
    this.terminal = terminal;
    this.steps = steps;
    bookmarks = new Bookmarks(services, saving.isTyped);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lisp-input");
    thread.setDaemon(true);
    return thread;
  }

  void takeOver(SavedJob job, Saving.Commands given) throws IOException {
    bookmarks.restore(job.ports());
    bookmarks.keepApart(new WriteTarget(saving.file));
    if (Services.string(job.step().tail().head()).equals("stopped")) {
      commands = given;
      hasGoneOn = false;
    } else {
      goOn();
    }
  }

  private void goOn() throws IOException {
    bookmarks.reopenTheRest();
    hasGoneOn = true;
    terminal.flush();
    terminal.write(bookmarks.takeUnwrittenOutput());
  }

  /** Takes (state . request). */
  Tree answer(Tree step) throws IOException {
    String operation = Services.string(step.tail().head());
    Tree operands = step.tail().tail();
    if (operation.equals("stopped")) {
      return stopped(step, Lists.items(operands).stream().map(Services::string).toList());
    }
    stopIfTerminated(step);
    if (operation.equals("command")) {
      hasGoneOn = false;
      return await(step, () -> command(Services.string(operands.head())));
    }
    if (operation.equals("continue")) {
      goOn();
      return GRANTED;
    }
    if (!hasGoneOn && !isOnlyTalk(operation, operands)) {
      bookmarks.reopenTheRest();
    }
    Tree reply;
    try {
      reply = served(step, operation, operands);
    } catch (IOException unwritten) {
      // The job can be saved once it has the source, and the output will fail again by then.
      if (operation.equals("poll") && bookmarks.isLoading()) {
        return GRANTED;
      }
      throw afterFailedOutput(step, unwritten);
    }
    if (!reply.head().isNil() || operation.equals("close")) {
      bookmarks.note(operation, operands, reply.tail());
    }
    return reply;
  }

  private static boolean isOnlyTalk(String operation, Tree operands) {
    return switch (operation) {
      case "poll", "help", "arguments", "pid", "getenv" -> true;
      case "write", "flush" -> Word.valueOf(operands.head()) <= 0;
      default -> false;
    };
  }

  private Tree served(Tree step, String operation, Tree operands) throws IOException {
    boolean reads = operation.equals("read");
    Tree surplus = reads ? bookmarks.takeSurplus(operands) : Tree.NIL;
    if (!surplus.isNil()) {
      return Tree.pair(Tree.TRUE, surplus);
    }
    // A named pipe makes its reader wait to open it.
    if (reads
        || (operation.equals("open")
            && !WrittenFile.isMode(Services.string(operands.tail().head())))) {
      services.files.flushAll();
      return await(step, () -> services.answer(operation, operands));
    }
    if (operation.equals("close") && services.files.written(portOf(step)) != null) {
      try {
        services.files.complete(portOf(step));
      } catch (Refusal refusal) {
        stopIfFatal(step, Tree.pair(Tree.NIL, Services.tree(refusal.reason)));
      }
    }
    Tree reply = services.answer(operation, operands);
    if (reply.head().isNil()
        && (operation.equals("write") || operation.equals("flush"))
        && services.files.written(portOf(step)) != null) {
      stopIfFatal(step, reply);
    }
    return reply;
  }

  private static long portOf(Tree step) {
    return Word.valueOf(step.tail().tail().head());
  }

  /** The last of the output may be what the disk has no room for. */
  void beforeExit(Tree step) throws IOException {
    if (!canSave()) {
      return;
    }
    try {
      terminal.flush();
    } catch (IOException unwritten) {
      throw afterFailedOutput(step, unwritten);
    }
    try {
      for (long port : services.files.writtenPorts()) {
        services.files.complete(port);
      }
    } catch (Refusal refusal) {
      stopBeforeWriting(step, refusal.reason);
    }
  }

  /** A reader that has gone wants no more, so a closed pipe saves nothing. */
  private IOException afterFailedOutput(Tree step, IOException failure) throws IOException {
    if (saving.output != null && canSave() && !ClosedPipe.caused(failure)) {
      stopBeforeWriting(step, "to standard output: " + InputException.reason(failure));
    }
    return failure;
  }

  /** A job that would handle the error gets it. Any other is better off never to see it. */
  private void stopIfFatal(Tree step, Tree refusal) throws IOException {
    if (canSave() && Foresight.isFatal(steps, step, refusal)) {
      stopBeforeWriting(step, Services.string(refusal.tail()));
    }
  }

  /** The request has had no effect, so the resumed job simply makes it again. */
  private void stopBeforeWriting(Tree step, String failure) throws IOException {
    if (save(step)) {
      say("espalier: can't write " + failure);
      sayThatItIsSaved("goes on with it");
      throw new Left(FAILED);
    }
  }

  private boolean canSave() {
    return hasGoneOn && !isPastSaving && !bookmarks.isLoading();
  }

  private Tree command(String wanted) throws IOException {
    terminal.flush();
    byte[] text = Objects.requireNonNull(commands).next(wanted);
    if (text == null) {
      throw new Left(FAILED);
    }
    return Tree.pair(Tree.TRUE, PackedText.of(text, 0, text.length));
  }

  private Tree await(Tree step, Callable<Tree> work) throws IOException {
    Future<Tree> reply = waiter.submit(work);
    while (true) {
      try {
        return reply.get(GLANCE_MILLIS, MILLISECONDS);
      } catch (TimeoutException stillWaiting) {
        stopIfTerminated(step);
      } catch (InterruptedException cancelled) {
        Thread.currentThread().interrupt();
        throw new Left(FAILED);
      } catch (ExecutionException failure) {
        throw TimeLimit.rethrown(failure);
      }
    }
  }

  private Tree stopped(Tree step, List<String> report) throws IOException {
    if (commands != null && !hasGoneOn) {
      commands.begin(report, bookmarks.awaitsStandardInput());
      return GRANTED;
    }
    if (isPastSaving || !save(step)) {
      return Tree.pair(Tree.NIL, Tree.NIL);
    }
    for (String line : report) {
      say(line);
    }
    sayThatItIsSaved("enters its break");
    throw new Left(FAILED);
  }

  /** In a break, the job's file already has all that is worth keeping. */
  private void stopIfTerminated(Tree step) throws IOException {
    if (!bookmarks.isLoading() && saving.isTerminated()) {
      if (hasGoneOn && save(step)) {
        sayThatItIsSaved("goes on with it");
      }
      throw new Left(TERMINATED);
    }
  }

  private boolean save(Tree step) throws IOException {
    byte[] unwritten = emptyStandardOutput();
    String failure = "can't save to " + saving.name + ": ";
    try {
      // The job itself may have made the file since it began.
      bookmarks.keepApart(new WriteTarget(saving.file));
      saving.checkKind();
      Tree ports = bookmarks.tree(unwritten);
      SavedJob job = new SavedJob(steps.resume, steps.force, step, ports, services.setting());
      JobFile.write(saving.file, job.tree());
      return true;
    } catch (InputException refusal) {
      failure = "the job is not saved: " + refusal.getMessage();
    } catch (IOException cause) {
      failure += InputException.reason(cause);
    } catch (OutOfMemoryError exhausted) {
      failure += "there is not enough memory";
    }
    isPastSaving = true;
    say("espalier: " + failure);
    if (saving.output != null) {
      saving.output.setUnwritten(unwritten);
    }
    return false;
  }

  /** Gives what it would not take. With that out of the way, a message can be shown. */
  private byte[] emptyStandardOutput() throws IOException {
    try {
      terminal.flush();
      return new byte[0];
    } catch (IOException failure) {
      if (saving.output == null) {
        throw failure;
      }
      byte[] unwritten = saving.output.unwritten();
      saving.output.setUnwritten(new byte[0]);
      return unwritten;
    }
  }

  private void sayThatItIsSaved(String effect) throws IOException {
    say("espalier: the job is saved; 'espalier resume " + saving.name + "' " + effect);
  }

  private void say(String line) throws IOException {
    terminal.writeError(SystemText.encode(line + "\n"));
  }

  void close() {
    waiter.shutdown();
  }
}
