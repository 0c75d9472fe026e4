package org.espalier.check;

import java.io.PrintStream;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Shows the progress of a long search: in place on a terminal, and otherwise now and then. */
public final class Ticker implements Consumer<String>, AutoCloseable {
  private static final String ERASE = "\r\033[K";

  private final PrintStream out;
  private final boolean inPlace;
  private final LongSupplier nanoseconds;
  private final long interval;
  private long last;
  private boolean isShowing;

  public Ticker(PrintStream out, boolean inPlace, LongSupplier nanoseconds) {
    this.out = out;
    this.inPlace = inPlace;
    this.nanoseconds = nanoseconds;
    interval = Duration.ofMillis(inPlace ? 250 : 5000).toNanos();
    last = nanoseconds.getAsLong();
  }

  @Override
  public void accept(String news) {
    long now = nanoseconds.getAsLong();
    if (now - last >= interval) {
      last = now;
      isShowing = inPlace;
      out.print(inPlace ? ERASE + news : "espalier: " + news + "\n");
      out.flush();
    }
  }

  @Override
  public void close() {
    if (isShowing) {
      out.print(ERASE);
      out.flush();
    }
  }
}
