package org.espalier.lisp.host.saving;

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
import org.espalier.lisp.host.Services;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.Steps;
import org.espalier.lisp.host.Supervisor;
import org.espalier.lisp.host.TimeLimit;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.ports.WriteTarget;
import org.espalier.lisp.host.ports.WrittenFile;
import org.espalier.lisp.host.requests.HostText;
import org.espalier.lisp.host.requests.Reply;
import org.espalier.lisp.host.requests.Request;
import org.espalier.lisp.host.requests.RequestFailure;
import org.espalier.source.InputException;
import org.espalier.vm.system.ClosedPipe;
import org.espalier.vm.system.SystemErrors;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a job and its services, and saves it when it stops, when it is told to, or when
 * its output will not be taken.
 */
final class JobKeeper implements Supervisor {
  private static final int FAILED = 1;
  private static final int TERMINATED = 128 + 15;
  private static final int GLANCE_MILLIS = 50;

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

  private JobKeeper(Saving saving, Services services, Steps steps) {
    this.saving = saving;
    this.services = services;
    this.steps = steps;
    terminal = services.terminal;
    bookmarks = new Bookmarks(services, saving.isTyped);
  }

  static JobKeeper over(Session session, Saving saving) {
    JobKeeper keeper = new JobKeeper(saving, session.services, session.steps);
    session.superviseBy(keeper);
    return keeper;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lisp-input");
    thread.setDaemon(true);
    return thread;
  }

  void takeOver(SavedJob job, Saving.Commands given) throws IOException {
    bookmarks.restore(job.ports());
    bookmarks.keepApart(new WriteTarget(saving.file));
    if (Request.of(job.step().tail()) instanceof Request.Stop) {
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

  @Override
  public Tree answer(Tree step, Request request) throws IOException {
    if (request instanceof Request.Stop stop) {
      return stopped(step, stop.report());
    }
    stopIfTerminated(step);
    if (request instanceof Request.Command command) {
      hasGoneOn = false;
      return await(step, () -> command(command.wanted()));
    }
    if (request instanceof Request.Continue) {
      goOn();
      return Reply.GRANTED;
    }
    if (!hasGoneOn && !isOnlyTalk(request)) {
      bookmarks.reopenTheRest();
    }
    Tree reply;
    try {
      reply = served(step, request);
    } catch (IOException unwritten) {
      // The job can be saved once it has the source, and the output will fail again by then.
      if (request instanceof Request.Poll && bookmarks.isLoading()) {
        return Reply.GRANTED;
      }
      throw afterFailedOutput(step, unwritten);
    }
    if (Reply.isGranted(reply) || request instanceof Request.Close) {
      bookmarks.note(request, reply.tail());
    }
    return reply;
  }

  private static boolean isOnlyTalk(Request request) {
    if (request instanceof Request.OnPort use) {
      return isOutput(use) && use.port() <= Request.TERMINAL;
    }
    return request instanceof Request.Poll
        || request instanceof Request.Help
        || request instanceof Request.Arguments
        || request instanceof Request.Pid
        || request instanceof Request.Getenv;
  }

  private static boolean isOutput(Request.OnPort request) {
    return request instanceof Request.Write || request instanceof Request.Flush;
  }

  private Tree served(Tree step, Request request) throws IOException {
    Tree surplus = request instanceof Request.Read read ? bookmarks.takeSurplus(read) : Tree.NIL;
    if (!surplus.isNil()) {
      return Reply.granted(surplus);
    }
    // A named pipe makes its reader wait to open it.
    if (request instanceof Request.Read
        || (request instanceof Request.Open open && !WrittenFile.isMode(open.mode()))) {
      services.files.flushAll();
      return await(step, () -> services.answer(request));
    }
    if (request instanceof Request.Close close && services.files.written(close.port()) != null) {
      try {
        services.files.complete(close.port());
      } catch (RequestFailure failure) {
        stopIfFatal(step, close.port(), Reply.refused(failure.reason));
      }
    }
    Tree reply = services.answer(request);
    if (!Reply.isGranted(reply)
        && request instanceof Request.OnPort use
        && isOutput(use)
        && services.files.written(use.port()) != null) {
      stopIfFatal(step, use.port(), reply);
    }
    return reply;
  }

  /** The last of the output may be what the disk has no room for. */
  @Override
  public void beforeExit(Tree step) throws IOException {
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
    } catch (RequestFailure failure) {
      stopBeforeWriting(step, failure.reason);
    }
  }

  /** A reader that has gone wants no more, so a closed pipe saves nothing. */
  private IOException afterFailedOutput(Tree step, IOException failure) throws IOException {
    if (saving.output != null && canSave() && !ClosedPipe.caused(failure)) {
      stopBeforeWriting(step, "to standard output: " + SystemErrors.reason(failure));
    }
    return failure;
  }

  /** A job that would handle the error gets it. Any other is better off never to see it. */
  private void stopIfFatal(Tree step, long port, Tree refusal) throws IOException {
    if (canSave() && Foresight.isFatal(steps, step.head(), port, refusal)) {
      stopBeforeWriting(step, HostText.string(refusal.tail()));
    }
  }

  /** The request has had no effect, so the resumed job simply makes it again. */
  private void stopBeforeWriting(Tree step, String failure) throws IOException {
    if (save(step)) {
      say("espalier: can't write " + failure);
      sayThatItIsSaved("goes on with it");
      throw new Abandoned(FAILED);
    }
  }

  private boolean canSave() {
    return hasGoneOn && !isPastSaving && !bookmarks.isLoading();
  }

  private Tree command(String wanted) throws IOException {
    terminal.flush();
    byte[] text = Objects.requireNonNull(commands).next(wanted);
    if (text == null) {
      throw new Abandoned(FAILED);
    }
    return Reply.granted(PackedText.of(text, 0, text.length));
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
        throw new Abandoned(FAILED);
      } catch (ExecutionException failure) {
        throw TimeLimit.rethrown(failure);
      }
    }
  }

  private Tree stopped(Tree step, List<String> report) throws IOException {
    if (commands != null && !hasGoneOn) {
      commands.begin(report, bookmarks.awaitsStandardInput());
      return Reply.GRANTED;
    }
    if (isPastSaving || !save(step)) {
      return Reply.refused("");
    }
    for (String line : report) {
      say(line);
    }
    sayThatItIsSaved("enters its break");
    throw new Abandoned(FAILED);
  }

  /** In a break, the job's file already has all that is worth keeping. */
  private void stopIfTerminated(Tree step) throws IOException {
    if (!bookmarks.isLoading() && saving.isTerminated()) {
      if (hasGoneOn && save(step)) {
        sayThatItIsSaved("goes on with it");
      }
      throw new Abandoned(TERMINATED);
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
      SavedJob job =
          new SavedJob(steps.resume, steps.force, step, ports, SavedJob.Setting.of(services));
      JobFile.write(saving.file, job.tree());
      return true;
    } catch (InputException refusal) {
      failure = "the job is not saved: " + refusal.getMessage();
    } catch (IOException cause) {
      failure += SystemErrors.reason(cause);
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

  @Override
  public void close() {
    waiter.shutdown();
  }
}
