package org.espalier.check;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.Consumer;
import org.espalier.check.Behaviour.Manner;

/** Looks for an input on which one filter fails, or on which two differ, and shrinks it. */
public final class Search<T> {
  /** Shrinking settles for what it has after this much work. */
  private static final int SHRINKING_RUNS = 5000;

  /** A run that has to be stopped counts as this many. */
  private static final int COST_OF_RUNNING_ON = 100;

  /** A counter-example, as the bytes to be read and as a report for the user. */
  public static final class Finding {
    private final byte[] input;
    private final String report;

    private Finding(byte[] input, String report) {
      this.input = input;
      this.report = report;
    }

    public byte[] input() {
      return input.clone();
    }

    public String report() {
      return report;
    }
  }

  private record Trial<T>(T input, List<Behaviour> behaviours, boolean expected) {
    boolean fails() {
      return !expected
          && (behaviours.size() == 1
              ? behaviours.head().ending() != Manner.GIVES
              : behaviours.distinct().size() > 1);
    }

    List<Manner> endings() {
      return behaviours.map(Behaviour::ending);
    }
  }

  private final Inputs<T> inputs;
  private final List<FileUnderTest> filters;
  private final List<String> expected;
  private final Consumer<String> progress;
  private long runsLeft;
  private long expectedErrors;

  public Search(Inputs<T> inputs, List<FileUnderTest> filters) {
    this(inputs, filters, List.empty(), news -> {});
  }

  /**
   * @param expected an input is passed over if a filter's message on it has one of these texts
   * @param progress is told before each run how far the search has come
   */
  public Search(
      Inputs<T> inputs,
      List<FileUnderTest> filters,
      List<String> expected,
      Consumer<String> progress) {
    this.inputs = inputs;
    this.filters = filters;
    this.expected = expected;
    this.progress = progress;
  }

  /** How many of the inputs so far were passed over. */
  public long expectedErrors() {
    return expectedErrors;
  }

  public Option<Finding> run(long seed, long tries) {
    Random random = new Random(seed);
    for (long done = 0; done < tries; done++) {
      progress.accept("input " + (done + 1) + " of " + tries);
      Trial<T> trial = attempt(inputs.draw(random, (int) Math.ceil(100.0 * done / tries)));
      expectedErrors += trial.expected ? 1 : 0;
      if (trial.fails()) {
        return Option.some(finding(shrink(trial), "input " + (done + 1) + " of seed " + seed));
      }
    }
    return Option.none();
  }

  private Trial<T> shrink(Trial<T> found) {
    runsLeft = SHRINKING_RUNS;
    return Iterator.iterate(Option.some(found), last -> last.flatMap(this::smallerFailure))
        .takeWhile(Option::isDefined)
        .last()
        .get();
  }

  private Option<Trial<T>> smallerFailure(Trial<T> failure) {
    String news = "shrinking a counter-example of " + inputs.bytes(failure.input).length + " bytes";
    return inputs
        .smaller(failure.input)
        .takeWhile(input -> runsLeft > 0)
        .map(
            input -> {
              progress.accept(news);
              return attempt(input);
            })
        .find(trial -> trial.fails() && trial.endings().equals(failure.endings()));
  }

  private Trial<T> attempt(T input) {
    List<Behaviour> behaviours = filters.map(filter -> filter.on(inputs.bytes(input)));
    Trial<T> trial =
        new Trial<>(input, behaviours, behaviours.exists(b -> expected.exists(b::failsWith)));
    runsLeft -= trial.endings().contains(Manner.RUNS_ON) ? COST_OF_RUNNING_ON : 1;
    return trial;
  }

  private Finding finding(Trial<T> trial, String origin) {
    byte[] bytes = inputs.bytes(trial.input);
    List<String> lines =
        List.of("counter-example, shrunk from " + origin + ": " + inputs.describe(trial.input))
            .appendAll(
                filters.zipWith(
                    trial.behaviours, (f, b) -> "  " + f.file() + " " + b.describe("    ")))
            .append("replay:")
            .appendAll(filters.map(filter -> "  " + filter.replay(bytes)));
    return new Finding(bytes, lines.mkString("", "\n", "\n"));
  }
}
