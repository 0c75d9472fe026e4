package org.espalier.cli.each;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A bar on standard error for how much of the input has been read. It leaves nothing behind. */
final class Progress implements AutoCloseable, Runnable {
  private static final int PATIENCE_MILLIS = 2000;
  private static final int REDRAW_MILLIS = 200;
  private static final int WIDTH = 72;
  private static final String ERASE = "\r\033[K";

  private final PrintStream screen;
  private final AtomicLong bytesRead = new AtomicLong();
  private final Thread painter = new Thread(this, "progress");
  private long size;

  // Guarded by this.
  private boolean isDrawn;
  private boolean isClosed;
  private boolean sharesScreenWithOutput;
  private boolean isMidLine;

  Progress(PrintStream screen) {
    this.screen = screen;
  }

  /** Shows the bar once the run has taken a while, if standard error is a terminal. */
  void showIfLong(long bytes) {
    size = bytes;
    painter.setDaemon(true);
    painter.start();
  }

  @Override
  public void run() {
    try {
      Thread.sleep(PATIENCE_MILLIS);
      if (isTerminal(2) && !"dumb".equals(System.getenv("TERM"))) {
        paint(isTerminal(1));
      }
    } catch (InterruptedException runIsOver) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean isTerminal(int descriptor) throws InterruptedException {
    ProcessBuilder test = new ProcessBuilder("sh", "-c", "test -t " + descriptor);
    try {
      return test.redirectOutput(Redirect.INHERIT).redirectError(Redirect.INHERIT).start().waitFor()
          == 0;
    } catch (IOException noShell) {
      return false;
    }
  }

  private void paint(boolean outputIsTerminal) throws InterruptedException {
    synchronized (this) {
      sharesScreenWithOutput = outputIsTerminal;
    }
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setInitialMax(size)
            .setUnit(size < 1 << 24 ? " KB" : " MB", size < 1 << 24 ? 1 << 10 : 1 << 20)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .continuousUpdate()
            .startsFrom(Math.min(size, bytesRead.get()), Duration.ZERO)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build()) {
      while (true) {
        Thread.sleep(REDRAW_MILLIS);
        bar.stepTo(Math.min(size, bytesRead.get()));
      }
    }
  }

  private synchronized void draw(String bar) {
    if (!isClosed && !(isMidLine && sharesScreenWithOutput)) {
      screen.print(ERASE + bar);
      screen.flush();
      isDrawn = true;
    }
  }

  private synchronized void erase() {
    if (isDrawn) {
      screen.print(ERASE);
      screen.flush();
      isDrawn = false;
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    erase();
    painter.interrupt();
  }

  InputStream counting(InputStream source, boolean closes) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        bytesRead.addAndGet(Math.max(count, 0));
        return count;
      }

      @Override
      public void close() throws IOException {
        if (closes) {
          in.close();
        }
      }
    };
  }

  /** A stream that takes the bar away before it writes on the same screen. */
  OutputStream clearing(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (Progress.this) {
          boolean isOnScreen = out == screen || sharesScreenWithOutput;
          if (isOnScreen) {
            erase();
          }
          out.write(bytes, offset, length);
          isMidLine = length == 0 ? isMidLine : bytes[offset + length - 1] != '\n';
          if (isOnScreen) {
            out.flush();
          }
        }
      }
    };
  }
}
