package org.espalier.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** A person at a terminal, who runs one command, types, and waits to see what comes. */
final class PseudoTerminal implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 120_000;
  private static final Pattern UNSEEN = Pattern.compile("\033(\\[[?\\d;]*[A-Za-z]|[=>])|\r");

  private final PtyProcess process;
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private boolean ended;
  private int seen;

  PseudoTerminal(Path folder, String command) throws IOException {
    Map<String, String> variables = new HashMap<>(System.getenv());
    variables.keySet().removeIf(name -> name.matches("XDG_STATE_HOME|ESPALIER_.*"));
    variables.merge("PATH", Shell.ROOT.resolve("bin").toString(), (old, bin) -> bin + ":" + old);
    variables.put("XDG_STATE_HOME", folder.toString());
    variables.put("ESPALIER_REBUILD", "no");
    variables.put("TERM", "xterm");
    String script =
        "trap : INT; before=$(stty -g); "
            + command
            + "; echo \"status $?\"; [ \"$before\" = \"$(stty -g)\" ] && echo restored; echo over";
    process =
        new PtyProcessBuilder(new String[] {"sh", "-c", script})
            .setEnvironment(variables)
            .setDirectory(folder.toString())
            .setRedirectErrorStream(true)
            .setUnixOpenTtyToPreserveOutputAfterTermination(true)
            .setInitialColumns(200)
            .setInitialRows(50)
            .start();
    Thread eyes = new Thread(this::watch);
    eyes.setDaemon(true);
    eyes.start();
  }

  private void watch() {
    byte[] block = new byte[8192];
    int count = 0;
    while (count >= 0) {
      try {
        count = process.getInputStream().read(block);
      } catch (IOException closed) {
        count = -1;
      }
      synchronized (this) {
        received.write(block, 0, Math.max(0, count));
        ended = count < 0;
        notifyAll();
      }
    }
  }

  PseudoTerminal type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  PseudoTerminal enter(String line) throws IOException {
    return type(line + "\r");
  }

  PseudoTerminal control(char letter) throws IOException {
    return type(String.valueOf((char) (letter - '@')));
  }

  /** Waits for each text in turn, and gives what was shown before the last. */
  synchronized String see(String... texts) throws InterruptedException {
    String skipped = "";
    for (String text : texts) {
      skipped = await(text, true);
    }
    return skipped;
  }

  /** Waits for text with its escape sequences. */
  synchronized void seeRaw(String text) throws InterruptedException {
    await(text, false);
  }

  private String await(String text, boolean visible) throws InterruptedException {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (true) {
      String all = received.toString(UTF_8);
      String shown = visible ? UNSEEN.matcher(all).replaceAll("").substring(seen) : all;
      int at = shown.indexOf(text);
      if (at >= 0) {
        seen += visible ? at + text.length() : 0;
        return shown.substring(0, at);
      }
      long left = deadline - System.currentTimeMillis();
      assertTrue(left > 0 && !ended, () -> "never saw <" + text + "> in:\n" + shown);
      wait(left);
    }
  }

  /** The command must end, and leave the terminal as it found it. */
  void seeExit(int status) throws InterruptedException {
    see("status ");
    assertEquals(status + "\nrestored\n", see("over"));
  }

  @Override
  public void close() {
    ProcessHandle.of(process.pid()).stream()
        .flatMap(ProcessHandle::descendants)
        .forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
