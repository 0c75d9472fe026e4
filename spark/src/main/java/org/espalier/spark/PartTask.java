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

/** What an executor does with a part. */
record PartTask(
    Broadcast<ShippedCode> code,
    Broadcast<SerializableConfiguration> hadoop,
    RecordLimits limits,
    OutputFolder output,
    @Nullable OutputFolder rejects)
    implements Function1<Iterator<InputPart>, PartTask.Report>, Serializable {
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
  public Report apply(Iterator<InputPart> onePart) {
    InputPart part = onePart.next();
    TaskContext task = TaskContext.get();
    long attempt = task.taskAttemptId();
    Configuration settings = hadoop.value().value();
    RecordCode decoded = code.value().decoded();
    try (InputStream in = InputPart.open(part.file(), part.start(), settings);
        OutputStream good = output.openDraft(part, attempt, settings);
        OutputStream bad = rejects == null ? null : rejects.openDraft(part, attempt, settings)) {
      PartOutput out = new PartOutput(good, bad);
      String failure =
          CompletableFuture.supplyAsync(() -> failureOf(decoded, part, in, out, task), LARGE_STACK)
              .join();
      return new Report(attempt, out.records(), out.rejected(), failure);
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    } catch (IOException cause) {
      throw located(cause, part);
    }
  }

  private @Nullable String failureOf(
      RecordCode decoded, InputPart part, InputStream in, PartOutput out, TaskContext task) {
    try (LimitedRun run = new LimitedRun(limits, task, true)) {
      PartMapper mapper =
          decoded.isLineMap()
              ? new LineMapper(decoded.tree(), run, out, part)
              : new FilterMapper(decoded.tree(), run, out, part);
      PartReader reader = new PartReader(part, in);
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
    } catch (JobFailure refusal) {
      return refusal.getMessage();
    } catch (IOException cause) {
      throw located(cause, part);
    }
  }

  private static UncheckedIOException located(IOException cause, InputPart part) {
    return new UncheckedIOException(part.file() + ": " + cause.getMessage(), cause);
  }
}
