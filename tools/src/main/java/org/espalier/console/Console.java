package org.espalier.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.host.ports.Alert;
import org.espalier.lisp.host.ports.Alerts;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.requests.Request.Wanted;
import org.jline.terminal.Terminal.Signal;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Port nil on the process's own terminal. At any time the keys go to one of three: the {@link
 * Keyboard} while the Lisp runs, the {@link Editor} while it reads, or a child process.
 */
public final class Console implements TerminalPort, AutoCloseable {
  private static final String CONTINUATION_PROMPT = "   ";

  private final Alerts alerts = new Alerts();
  private final Device device;
  private final Screen screen;
  private final OutputStream err;
  private final Keyboard keyboard;
  private final Editor editor;
  private final Thread listener;
  private final Thread exitHook = new Thread(this::restoreAtExit);

  /** Held to change the terminal's state. It is fair, so that the exit hook gets it next. */
  private final Lock control = new ReentrantLock(true);

  private volatile @Nullable Thread editing;
  private volatile boolean lent;
  private String formPrompt = "";

  private Console(
      Dialect dialect, Device device, InputStream in, OutputStream out, OutputStream err) {
    this.device = device;
    this.err = err;
    screen = new Screen(out);
    keyboard = new Keyboard(in, alerts, screen);
    editor = new Editor(dialect, device.terminal, alerts, device.isPlain());
    listener = new Thread(keyboard, "keyboard");
  }

  public static @Nullable Console open(InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    return open(Dialect.L110, in, out, err);
  }

  /**
   * Takes the process's standard streams. Gives null unless input and output are a terminal, and
   * also once a signal is ending the process, since nothing would then restore the terminal.
   */
  public static @Nullable Console open(
      Dialect dialect, InputStream in, OutputStream out, OutputStream err) throws IOException {
    Device device = Device.open(in, out);
    if (device == null) {
      return null;
    }
    Console console = new Console(dialect, device, in, out, err);
    try {
      Runtime.getRuntime().addShutdownHook(console.exitHook);
    } catch (IllegalStateException alreadyEnding) {
      return null;
    }
    console.start();
    return console;
  }

  private void start() {
    device.terminal.handle(Signal.INT, signal -> alerts.post(Alert.INTERRUPT));
    Signals.register("INT", () -> device.terminal.raise(Signal.INT));
    Signals.register("WINCH", () -> redraw(device::measure, Signal.WINCH));
    Signals.register("CONT", () -> redraw(device::seize, Signal.CONT));
    reclaim();
    listener.setDaemon(true);
    listener.start();
  }

  /** The window has changed, or a shell has had the terminal while we were suspended. */
  private void redraw(Runnable catchUp, Signal signal) {
    if (!lent) {
      catchUp.run();
      device.terminal.raise(signal);
    }
  }

  @Override
  public byte[] read(Wanted wanted, Supplier<List<String>> names) throws IOException {
    boolean byKey = wanted == Wanted.TEXT && device.programsModes().isRaw();
    if (byKey) {
      screen.yieldLine();
    }
    String prompt = byKey ? "" : prompt(wanted);
    keyboard.listen(false);
    control.lock();
    try {
      editing = Thread.currentThread();
      if (alerts.isPending()) {
        throw new InterruptedIOException();
      }
      String typedAhead = keyboard.takeTypedAhead();
      String text =
          byKey
              ? editor.readKey(typedAhead, device.programsModes())
              : editor.read(prompt, typedAhead, wanted, names);
      return text.getBytes(UTF_8);
    } finally {
      editing = null;
      control.unlock();
      keyboard.listen(true);
    }
  }

  /** After a blank line the Lisp reads on without a word, so its prompt is shown again. */
  private String prompt(Wanted wanted) throws IOException {
    boolean fresh = screen.hasNews();
    String lastLine = screen.takePrompt(device.terminal.getWidth());
    if (fresh) {
      formPrompt = wanted == Wanted.FORM ? lastLine : "";
      return lastLine;
    }
    return switch (wanted) {
      case FORM -> formPrompt;
      case REST_OF_FORM -> CONTINUATION_PROMPT;
      case TEXT, LINE -> "";
    };
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    screen.write(bytes);
  }

  @Override
  public void writeError(byte[] bytes) throws IOException {
    screen.yieldLine();
    formPrompt = "";
    err.write(bytes);
    err.flush();
  }

  @Override
  public void flush() throws IOException {
    screen.flush();
  }

  @Override
  public Alerts alerts() {
    return alerts;
  }

  @Override
  public void lend() throws IOException {
    handOver(device::lend);
  }

  private void handOver(Runnable setModes) throws IOException {
    keyboard.listen(false);
    lent = true;
    setModes.run();
    screen.yieldLine();
  }

  @Override
  public void reclaim() {
    control.lock();
    try {
      if (lent) {
        device.noteChildsModes();
      }
      lent = false;
      device.seize();
      keyboard.listen(true);
    } finally {
      control.unlock();
    }
  }

  @Override
  public void close() throws IOException {
    listener.interrupt();
    handOver(device::release);
  }

  /** A signal is ending the process. The lock is kept, so that nothing undoes this. */
  private void restoreAtExit() {
    Thread reader = editing;
    if (reader != null) {
      reader.interrupt();
    }
    try {
      if (!control.tryLock(1, SECONDS) || !lent) {
        device.release();
      }
    } catch (InterruptedException interruption) {
      device.release();
    }
  }
}
