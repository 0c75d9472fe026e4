package org.espalier.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.espalier.lisp.Mode;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.Alerts;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.requests.Request.Wanted;
import org.espalier.vm.eval.Run;

/**
 * A terminal that follows a page's {@code repl} blocks: whenever the Lisp reads, it types the rest
 * of the line that the page has reached. The blocks under one heading share a Lisp.
 */
final class Transcript implements TerminalPort {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```repl\n(.*?)^```$");

  private final String expected;
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final Alerts alerts = new Alerts();
  private String shown;

  private Transcript(String expected) {
    this.expected = expected;
  }

  /** Examples write files and run an editor, so they get a process of their own. */
  public static void main(String[] pages) throws IOException {
    int agreed = 0;
    for (String page : pages) {
      for (String expected : in(Files.readString(Path.of(page)))) {
        String actual = replay(expected);
        if (actual.equals(expected)) {
          agreed++;
        } else {
          System.out.println(page + " shows\n" + expected + "but the Lisp gives\n" + actual);
        }
      }
    }
    System.out.println(agreed + " agree");
  }

  static List<String> in(String page) {
    return Pattern.compile("(?m)^#+ ")
        .splitAsStream(page)
        .map(section -> BLOCK.matcher(section).results().map(block -> block.group(1)))
        .map(blocks -> blocks.collect(Collectors.joining()))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  static String replay(String expected) throws IOException {
    Transcript terminal = new Transcript(expected);
    new Session(terminal, Run::new, false, List.of()).run(List.of(), Set.of(Mode.CONSOLE));
    return terminal.shown == null ? terminal.screen.toString(UTF_8) : terminal.shown;
  }

  @Override
  public byte[] read(Wanted wanted, Supplier<List<String>> names) {
    String soFar = screen.toString(UTF_8);
    if (shown == null && expected.startsWith(soFar) && !expected.equals(soFar)) {
      int end = expected.indexOf('\n', soFar.length()) + 1;
      byte[] typed = expected.substring(soFar.length(), end).getBytes(UTF_8);
      write(typed);
      return typed;
    }
    if (shown == null) {
      // A page does not show the last prompt.
      shown = soFar.substring(0, soFar.lastIndexOf('\n') + 1);
    }
    return new byte[0];
  }

  @Override
  public void write(byte[] bytes) {
    screen.writeBytes(bytes);
  }

  @Override
  public void writeError(byte[] bytes) {
    write(bytes);
  }

  @Override
  public void flush() {}

  @Override
  public Alerts alerts() {
    return alerts;
  }
}
