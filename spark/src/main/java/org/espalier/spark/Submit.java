package org.espalier.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The jar's main class: the command line of a job, and its messages. */
@Command(
    name = "submit",
    customSynopsis = "spark/submit [SPARK OPTION...] CODE INPUT OUTPUT [OPTION...]",
    description = "Applies virtual code to each line of the input, on Spark.")
public final class Submit {
  @Parameters(
      index = "0",
      paramLabel = "CODE",
      description = "A line map, or a filter from 'espalier each --parallel -o'.")
  String code = "";

  @Parameters(index = "1", paramLabel = "INPUT", description = "A file, a folder or a glob.")
  String input = "";

  @Parameters(index = "2", paramLabel = "OUTPUT", description = "A new folder for the parts.")
  String output = "";

  @Option(
      names = "--rejects",
      paramLabel = "FOLDER",
      description = "Put bad records in this new folder, and go on.")
  @Nullable String rejects;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Allow each record so long.")
  @Nullable Double timeout;

  @Option(names = "--max-steps", paramLabel = "N", description = "Allow each record N reductions.")
  @Nullable Long maxSteps;

  @Option(
      names = "--part-size",
      paramLabel = "SIZE",
      description = "Give each task so much input, as in 64m.")
  @Nullable String splitSize;

  @Option(names = "--line-map", description = "Take CODE for a line map, whatever its preamble.")
  boolean isLineMap;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean wantsHelp;

  Submit() {}

  public static void main(String[] arguments) {
    Submit options = new Submit();
    CommandLine line = options.commandLine();
    int status = line.setExecutionStrategy(parsed -> options.execute(line)).execute(arguments);
    // A cluster manager takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  void parse(String... arguments) {
    commandLine().parseArgs(arguments);
  }

  private CommandLine commandLine() {
    return new CommandLine(this).setExpandAtFiles(false);
  }

  private int execute(CommandLine line) {
    if (wantsHelp) {
      line.usage(line.getOut());
      return 0;
    }
    JavaSparkContext spark;
    try {
      spark = new JavaSparkContext(settings());
    } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
      line.getErr().println("submit: Spark did not start: " + failure.getMessage());
      return 1;
    }
    try (spark) {
      return runOn(spark, line.getErr());
    }
  }

  /** Gives the exit status. */
  int runOn(JavaSparkContext spark, PrintWriter messages) {
    long start = System.nanoTime();
    try {
      FileJob.Counts counts = new FileJob(spark, this).run();
      messages.printf(
          Locale.ROOT,
          "submit: %d records, %d rejected, in %.3f s%n",
          counts.records(),
          counts.rejected(),
          (System.nanoTime() - start) / 1e9);
      return 0;
    } catch (IOException | IllegalArgumentException failure) {
      messages.println("submit: " + failure.getMessage());
      return 1;
    }
  }

  RecordLimits limits() {
    return new RecordLimits(
        maxSteps, timeout == null ? null : Duration.ofNanos((long) (timeout * 1e9)));
  }

  @Nullable Long splitSize() {
    if (splitSize == null) {
      return null;
    }
    if (!splitSize.matches("(?i)[1-9][0-9]{0,8}([kmg]b?)?")) {
      throw new InvalidJobException(
          "--part-size must be a size such as 64m, not '" + splitSize + "'");
    }
    return JavaUtils.byteStringAsBytes(splitSize);
  }

  /** A job on one machine listens on no outer address, unless it is told to. */
  private static SparkConf settings() {
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "espalier");
    if (settings.get("spark.master", "").startsWith("local")) {
      settings.setIfMissing("spark.driver.host", "127.0.0.1");
      settings.setIfMissing("spark.ui.enabled", "false");
    }
    return settings;
  }
}
