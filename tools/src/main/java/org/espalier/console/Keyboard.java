package org.espalier.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.espalier.lisp.host.ports.Alert;
import org.espalier.lisp.host.ports.Alerts;

/**
 * Listens while a program runs: acts on the control keys, and keeps the rest for the editor. It
 * never waits in a read, which would steal a key from the editor or from a child process.
 */
final class Keyboard implements Runnable {
  private static final int GLANCE_MILLIS = 20;
  private static final int CONTROL = -'@';

  private final InputStream in;
  private final Alerts alerts;
  private final Screen screen;
  private final ByteArrayOutputStream typedAhead = new ByteArrayOutputStream();
  private boolean listening;

  Keyboard(InputStream in, Alerts alerts, Screen screen) {
    this.in = in;
    this.alerts = alerts;
    this.screen = screen;
  }

  synchronized void listen(boolean on) {
    listening = on;
  }

  synchronized String takeTypedAhead() {
    String text = typedAhead.toString(UTF_8);
    typedAhead.reset();
    return text;
  }

  @Override
  public void run() {
    try {
      while (true) {
        Thread.sleep(GLANCE_MILLIS);
        glance();
      }
    } catch (InterruptedException | IOException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void glance() throws IOException {
    try {
      while (listening && in.available() > 0) {
        press(in.read());
      }
    } catch (OutOfMemoryError causedByTheProgram) {
      // The keys must still work once the program's memory is free.
    }
  }

  private void press(int key) {
    switch (key) {
      case CONTROL + 'C', CONTROL + 'G' -> alerts.post(Alert.INTERRUPT);
      case CONTROL + 'S' -> alerts.post(Alert.ABANDON);
      case CONTROL + 'O' -> screen.toggleMute();
      default -> typedAhead.write(key);
    }
  }
}
