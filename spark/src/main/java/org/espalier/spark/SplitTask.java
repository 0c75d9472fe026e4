package org.espalier.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.espalier.vm.eval.Run;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** What an executor does with a split. */
record SplitTask(
    Broadcast<ShippedCode> code,
    Broadcast<SerializableConfiguration> hadoop,
    RecordLimits limits,
    OutputFolder output,
    @Nullable OutputFolder rejects)
    implements Function1<Iterator<Split>, SplitTask.Report>, Serializable {
  private static final Executor LARGE_STACK =
      work -> new Thread(null, work, "espalier-part", Run.LARGE_STACK_BYTES).start();

  /**
   * A failure is reported and not thrown, since Spark would try a task that throws again.
   *
   * @param records how many came before the failure, if there was one
   */
  record Report(long attempt, long records, long rejected, @Nullable String failure)
      implements Serializable {}

  @Override
  public Report apply(Iterator<Split> oneSplit) {
    Split split = oneSplit.next();
    TaskContext task = TaskContext.get();
    long attempt = task.taskAttemptId();
    Configuration settings = hadoop.value().value();
    RecordCode decoded = code.value().decoded();
    try (InputStream in = Split.open(split.file(), split.start(), settings);
        OutputStream good = output.openDraft(split, attempt, settings);
        OutputStream bad = rejects == null ? null : rejects.openDraft(split, attempt, settings)) {
      SplitOutput out = new SplitOutput(good, bad);
      String failure =
          CompletableFuture.supplyAsync(() -> failureOf(decoded, split, in, out, task), LARGE_STACK)
              .join();
      return new Report(attempt, out.records(), out.rejected(), failure);
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    } catch (IOException cause) {
      throw located(cause, split);
    }
  }

  private @Nullable String failureOf(
      RecordCode decoded, Split split, InputStream in, SplitOutput out, TaskContext task) {
    try (LimitedRun run = new LimitedRun(limits, task, true)) {
      SplitMapper mapper =
          decoded.isLineMap()
              ? new LineMapper(decoded.tree(), run, out, split)
              : new FilterMapper(decoded.tree(), run, out, split);
      SplitReader reader = new SplitReader(split, in);
      for (byte[] lines = reader.next(); lines != null; lines = reader.next()) {
        mapper.mapLines(lines);
        out.flush();
      }
      byte[] last = reader.lastLine();
      if (last != null) {
        mapper.mapLastLine(last);
        out.flush();
      }
      return null;
    } catch (InvalidJobException refusal) {
      return refusal.getMessage();
    } catch (IOException cause) {
      throw located(cause, split);
    }
  }

  private static UncheckedIOException located(IOException cause, Split split) {
    return new UncheckedIOException(split.file() + ": " + cause.getMessage(), cause);
  }
}
