package org.espalier.cli.process;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.espalier.lisp.host.TimeLimit;
import org.espalier.source.InputException;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.jspecify.annotations.Nullable;

/** The limits that a command line has set. It supplies runs that keep to them. */
public record RunLimits(@Nullable Long steps, @Nullable Double seconds) implements Supplier<Run> {
  public static final RunLimits NONE = new RunLimits(null, null);

  @Override
  public Run get() {
    return impose(new Run().onLargeStack());
  }

  public Run impose(Run run) {
    return steps == null ? run : run.limitedTo(steps);
  }

  /** Gives the work's exit status, or throws an {@code InputException} that names the limit. */
  public int enforce(Work work) throws IOException {
    try {
      return seconds == null ? work.call() : timed(work, seconds);
    } catch (Stopped stop) {
      throw new InputException("stopped after " + steps + " steps, the limit set by --max-steps");
    }
  }

  private static int timed(Work work, double seconds) throws IOException {
    try {
      return TimeLimit.call(Duration.ofNanos((long) (seconds * 1e9)), work, work::cancel);
    } catch (TimeoutException late) {
      String shown = BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
      throw new InputException("stopped after " + shown + " s, the limit set by --timeout");
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted");
    }
  }

  /** A program's run. Its thread is interrupted too when it is cancelled. */
  public interface Work extends Callable<Integer> {
    @Override
    Integer call() throws IOException;

    default void cancel() {}
  }
}
