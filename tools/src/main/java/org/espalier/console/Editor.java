package org.espalier.console;

import java.io.IOError;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.host.ports.Alert;
import org.espalier.lisp.host.ports.Alerts;
import org.espalier.lisp.host.requests.Request.Wanted;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;

/** Reads a line, or the lines of a form, with editing, history and completion. */
final class Editor {
  // JLine would log a history that cannot be saved. A logger keeps its level only while held.
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  static {
    JLINE_LOG.setLevel(Level.OFF);
  }

  private static final int GLANCE_MILLIS = 50;

  private final FormSyntax syntax;
  private final LineReaderImpl reader;
  private final Alerts alerts;
  private Alert key = Alert.INTERRUPT;
  private boolean unended;

  Editor(Dialect dialect, Terminal terminal, Alerts alerts, boolean plain) {
    syntax = new FormSyntax(dialect);
    this.alerts = alerts;
    reader = new LineReaderImpl(terminal, "espalier", null);
    reader.setParser(syntax);
    reader.setHighlighter(syntax);
    reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
    reader.setOpt(LineReader.Option.INSERT_TAB);
    reader.setOpt(LineReader.Option.CASE_INSENSITIVE);
    reader.unsetOpt(LineReader.Option.HISTORY_IGNORE_SPACE);
    reader.option(LineReader.Option.DISABLE_HIGHLIGHTER, plain);
    reader.option(LineReader.Option.BRACKETED_PASTE, !plain);
    reader.setVariable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ");
    reader.setVariable(LineReader.INDENTATION, 2);
    reader.setVariable(LineReader.ERRORS, 0);
    reader.setVariable(LineReader.HISTORY_FILE, historyFile());

    KeyMap<Binding> keys = Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN));
    keys.bind(dropForm(Alert.INTERRUPT), KeyMap.ctrl('C'), KeyMap.ctrl('G'));
    keys.bind(dropForm(Alert.ABANDON), KeyMap.ctrl('S'));
    keys.bind((Widget) () -> true, KeyMap.ctrl('O'));
    keys.bind((Widget) this::sendOrDelete, KeyMap.ctrl('D'));
    // JLine's own bracket matching does not know that one ] can close many lists.
    keys.bind(new Reference(LineReader.SELF_INSERT), ")", "]", "}");
  }

  private static Path historyFile() {
    String chosen = System.getenv().getOrDefault("ESPALIER_HISTORY", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
    return Path.of(state.startsWith("/") ? state : home + "/.local/state", "espalier", "history");
  }

  private Widget dropForm(Alert alert) {
    return () -> {
      key = alert;
      throw new UserInterruptException("");
    };
  }

  /** At the end of what has been typed, ^D sends it with no line break, as a terminal does. */
  private boolean sendOrDelete() {
    unended = reader.getBuffer().cursor() == reader.getBuffer().length();
    if (unended) {
      syntax.beginLine(false);
    }
    String widget = unended ? LineReader.ACCEPT_LINE : LineReader.DELETE_CHAR;
    return Objects.requireNonNull(reader.getBuiltinWidgets().get(widget)).apply();
  }

  /** One key, as a terminal in these modes would give it. Nothing means the end of input. */
  String readKey(String typedAhead, Modes modes) throws InterruptedIOException {
    reader.runMacro(typedAhead);
    int code;
    try {
      while (reader.peekCharacter(GLANCE_MILLIS) == NonBlockingReader.READ_EXPIRED) {
        if (alerts.isPending()) {
          throw new InterruptedIOException();
        }
      }
      code = reader.readCharacter();
    } catch (EndOfFileException | IOError ended) {
      return "";
    }
    String pressed = code < 0 ? "" : Character.toString(code);
    if (modes.hasSignalKeys() && pressed.equals(KeyMap.ctrl('C'))) {
      alerts.post(Alert.INTERRUPT);
      throw new InterruptedIOException();
    }
    String text = modes.turnsReturnToNewline() ? pressed.replace('\r', '\n') : pressed;
    if (modes.echoes()) {
      reader.getTerminal().writer().append(text).flush();
    }
    return text;
  }

  /** Gives nothing at the end of input. A key that drops the form posts its alert, and throws. */
  String read(String prompt, String typedAhead, Wanted wanted, Supplier<List<String>> names)
      throws InterruptedIOException {
    syntax.beginLine(wanted == Wanted.FORM);
    reader.setCompleter(
        (editor, line, candidates) ->
            names.get().stream().map(Candidate::new).forEach(candidates::add));
    boolean isData = wanted == Wanted.TEXT || wanted == Wanted.LINE;
    // What a program reads as plain text may be private.
    reader.setVariable(LineReader.DISABLE_HISTORY, isData);
    reader.setVariable(LineReader.DISABLE_COMPLETION, isData);
    reader.runMacro(typedAhead);
    key = Alert.INTERRUPT;
    try {
      unended = false;
      String line = reader.readLine(prompt.replace("%", "%%"));
      return unended ? line : line + "\n";
    } catch (EndOfFileException | IOError ended) {
      return "";
    } catch (UserInterruptException dropped) {
      alerts.post(key);
      throw new InterruptedIOException();
    } finally {
      // JLine hears of SIGINT as an interruption, which must not go on to end a child process.
      if (Thread.interrupted() && !alerts.isPending()) {
        alerts.post(Alert.INTERRUPT);
      }
    }
  }
}
