package org.espalier.spark;

import static scala.jdk.javaapi.CollectionConverters.asScala;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.espalier.spark.InputSplits.Placed;
import org.espalier.spark.SplitTask.Report;
import scala.Tuple2;
import scala.collection.immutable.Seq;
import scala.concurrent.ExecutionContext;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** The driver's side of a job: it hands out the splits, and keeps all their output or none. */
final class FileJob {
  private final JavaSparkContext spark;
  private final Configuration hadoop;
  private final Submit options;

  record Counts(long records, long rejected) {}

  FileJob(JavaSparkContext spark, Submit options) {
    this.spark = spark;
    this.hadoop = spark.hadoopConfiguration();
    this.options = options;
  }

  Counts run() throws IOException {
    OutputFolder output = folder(options.output);
    OutputFolder rejects = options.rejects == null ? null : folder(options.rejects);
    if (output.equals(rejects)) {
      throw new InvalidJobException("--rejects must name another folder than the output");
    }
    RecordLimits limits = options.limits();
    List<Placed> splits =
        new InputSplits(options.input, hadoop)
            .divided(options.splitSize(), spark.defaultParallelism());
    Broadcast<ShippedCode> code = ShippedCode.broadcast(spark, options.code, options.isLineMap);
    SplitTask task =
        new SplitTask(
            code, spark.broadcast(new SerializableConfiguration(hadoop)), limits, output, rejects);
    List<OutputFolder> made = new ArrayList<>();
    try {
      // The output is finished last, so its _SUCCESS stands for both.
      for (OutputFolder folder : rejects == null ? List.of(output) : List.of(rejects, output)) {
        folder.create(hadoop);
        made.add(folder);
      }
      List<Report> reports = reportsOn(splits, task);
      for (OutputFolder folder : made) {
        for (int i = 0; i < splits.size(); i++) {
          folder.accept(splits.get(i).split(), reports.get(i).attempt(), hadoop);
        }
        folder.finish(hadoop);
      }
      return new Counts(
          reports.stream().mapToLong(Report::records).sum(),
          reports.stream().mapToLong(Report::rejected).sum());
    } catch (IOException | RuntimeException failure) {
      for (OutputFolder folder : made) {
        folder.remove(hadoop);
      }
      throw failure;
    }
  }

  private OutputFolder folder(String name) throws IOException {
    Path path = new Path(name);
    OutputFolder folder = new OutputFolder(path.getFileSystem(hadoop).makeQualified(path));
    folder.checkAbsent(hadoop);
    return folder;
  }

  /** Waits for the splits in order, so a failure is the input's first, and its line is known. */
  private List<Report> reportsOn(List<Placed> splits, SplitTask task) {
    List<CompletableFuture<Report>> coming =
        Stream.generate(CompletableFuture<Report>::new).limit(splits.size()).toList();
    SimpleFutureAction<BoxedUnit> job = start(splits, task, coming);
    List<Report> reports = new ArrayList<>();
    long line = 1;
    try {
      for (int i = 0; i < splits.size(); i++) {
        Split split = splits.get(i).split();
        Report report = coming.get(i).join();
        line = (split.start() == 0 ? 1 : line) + report.records();
        if (report.failure() != null) {
          job.cancel();
          throw new InvalidJobException(split.file() + ":" + line + ": " + report.failure());
        }
        reports.add(report);
      }
      return reports;
    } catch (CompletionException aborted) {
      throw new InvalidJobException(reasonOf(aborted));
    }
  }

  /** A file's own error, or else Spark's reason without the stack trace that follows it. */
  private static String reasonOf(CompletionException aborted) {
    for (Throwable cause = aborted; cause != null; cause = cause.getCause()) {
      if (cause instanceof UncheckedIOException) {
        return String.valueOf(cause.getMessage());
      }
    }
    return String.valueOf(aborted.getMessage()).lines().findFirst().orElse("the job was aborted");
  }

  private SimpleFutureAction<BoxedUnit> start(
      List<Placed> splits, SplitTask task, List<CompletableFuture<Report>> coming) {
    Seq<Tuple2<Split, Seq<String>>> placed =
        seq(splits.stream().map(each -> new Tuple2<>(each.split(), seq(each.hosts()))).toList());
    SimpleFutureAction<BoxedUnit> job =
        spark
            .sc()
            .submitJob(
                spark.sc().makeRDD(placed, ClassTag.<Split>apply(Split.class)),
                task,
                seq(IntStream.range(0, splits.size()).<Object>mapToObj(index -> index).toList()),
                (index, report) -> {
                  coming.get((Integer) index).complete(report);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(
        outcome -> {
          if (outcome.isFailure()) {
            coming.forEach(report -> report.completeExceptionally(outcome.failed().get()));
          }
          return BoxedUnit.UNIT;
        },
        ExecutionContext.global());
    return job;
  }

  private static <T> Seq<T> seq(List<T> items) {
    return asScala(items).toVector();
  }
}
