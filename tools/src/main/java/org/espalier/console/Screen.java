package org.espalier.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;

/** The program's output. Its unfinished last line is held back, since it may be a prompt. */
final class Screen {
  private static final int LONGEST_HELD = 1024;

  private final OutputStream out;
  private final AtomicBoolean muted = new AtomicBoolean();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int shown;
  private boolean overlong;
  private boolean written;

  Screen(OutputStream out) {
    this.out = out;
  }

  /** The only method that another thread may call. */
  void toggleMute() {
    muted.set(!muted.get());
  }

  void unmute() {
    muted.set(false);
  }

  void write(byte[] bytes) throws IOException {
    written = true;
    for (byte next : bytes) {
      line.write(next);
      if (next == '\n' || line.size() >= LONGEST_HELD) {
        boolean begun = shown > 0 || overlong;
        if (!muted.get()) {
          show();
        } else if (next == '\n' && begun) {
          out.write('\n');
        }
        overlong = next != '\n' && (begun || shown > 0);
        forgetLine();
      }
    }
    out.flush();
  }

  void flush() throws IOException {
    if (!muted.get()) {
      show();
    }
    out.flush();
  }

  /** Someone else is about to write, so the last line can no longer be drawn again. */
  void yieldLine() throws IOException {
    unmute();
    flush();
    forgetLine();
    overlong = false;
  }

  /** Whether anything has been written since the last prompt was taken. */
  boolean hasNews() {
    return written;
  }

  /** Gives the last line for the editor to draw, with the cursor at the left margin. */
  String takePrompt(int width) throws IOException {
    unmute();
    String prompt = line.toString(UTF_8);
    if (overlong || (shown > 0 && shown >= width)) {
      show();
      out.write('\n');
      prompt = "";
    } else if (shown > 0) {
      out.write('\r');
    }
    out.flush();
    forgetLine();
    overlong = false;
    written = false;
    return prompt;
  }

  private void show() throws IOException {
    out.write(line.toByteArray(), shown, line.size() - shown);
    shown = line.size();
  }

  private void forgetLine() {
    line.reset();
    shown = 0;
  }
}
