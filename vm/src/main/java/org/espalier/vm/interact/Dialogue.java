package org.espalier.vm.interact;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Serves a transducer's requests, each {@code (command lines, prompts)}, with one process at a
 * time. With prompts the reply is the lines up to them; without, it is one character.
 */
public final class Dialogue implements AutoCloseable {
  private static final String LINE_BREAK = "\r\n";

  private final Map<String, String> environment;
  private final Path folder;
  private final Listener listener;
  private @Nullable ChildTerminal terminal;

  /** The environment's strings hold one byte in each char. */
  public Dialogue(Map<String, String> environment, Path folder, Listener listener) {
    this.environment = environment;
    this.folder = folder;
    this.listener = listener;
  }

  /** The value of {@code interact}: the command lines and the replies, in turn. */
  public Tree transcript(UnaryOperator<Tree> transducer) {
    List<Tree> transcript = new ArrayList<>();
    for (Tree step = transducer.apply(Tree.NIL); !step.isNil(); ) {
      Tree request = step.tail();
      if (request.isNil()) {
        throw Raised.of("invalid interaction");
      }
      Tree reply = exchange(request);
      transcript.add(request.head());
      transcript.add(reply);
      step = transducer.apply(Tree.pair(step.head(), reply));
    }
    return Lists.of(transcript);
  }

  /** The first command line starts a process if there is none, and the rest are typed. */
  public Tree exchange(Tree request) {
    Tree lines = request.head();
    if (terminal == null && !lines.isNil()) {
      terminal = start(withoutNul(lines.head()));
      lines = lines.tail();
    }
    ChildTerminal open = terminal;
    if (open == null) {
      return Tree.NIL;
    }
    send(lines, open);
    Tree reply = request.tail().isNil() ? character(open) : linesUpTo(prompt(request.tail()), open);
    if (!request.head().isNil()) {
      listener.answered();
    }
    return reply;
  }

  private ChildTerminal start(String command) {
    listener.opening(command);
    try {
      return new ChildTerminal(command, environment, folder);
    } catch (IOException | LinkageError failure) {
      throw Raised.of("can't spawn " + command, String.valueOf(failure.getMessage()));
    }
  }

  private void send(Tree lines, ChildTerminal open) {
    List<String> strings = new ArrayList<>();
    for (Tree line : Lists.items(lines)) {
      String string = Text.string(line);
      if (string == null) {
        throw Raised.of("misformatted interaction");
      }
      strings.add(string);
    }
    String bytes = String.join("\n", strings);
    if (!bytes.isEmpty()) {
      listener.sending(bytes);
      open.type(bytes);
    }
  }

  private static String prompt(Tree lines) {
    return String.join(LINE_BREAK, Lists.items(lines).stream().map(Dialogue::withoutNul).toList());
  }

  private static String withoutNul(Tree line) {
    String string = Text.string(line);
    if (string == null || string.indexOf('\0') >= 0) {
      throw Raised.of("invalid prompt");
    }
    return string;
  }

  private Tree character(ChildTerminal open) {
    int character = receive(open);
    return character < 0 ? Tree.NIL : Characters.of(character);
  }

  private Tree linesUpTo(String prompt, ChildTerminal open) {
    listener.awaiting(prompt);
    StringBuilder received = new StringBuilder();
    int character = 0;
    while (!endsWith(received, prompt) && (character = receive(open)) >= 0) {
      received.append((char) character);
    }
    listener.finishedWaiting(character >= 0);
    String[] lines = received.toString().split("\r*\n|\r+\\z", -1);
    List<Tree> strings = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      if (i < lines.length - 1 || !lines[i].isEmpty()) {
        strings.add(Text.of(lines[i]));
      }
    }
    return Lists.of(strings);
  }

  private static boolean endsWith(StringBuilder text, String suffix) {
    int start = text.length() - suffix.length();
    return start >= 0 && text.indexOf(suffix, start) >= 0;
  }

  private int receive(ChildTerminal open) {
    int character = open.read();
    if (character < 0) {
      listener.closing(open.command);
      close();
    } else {
      listener.received(character);
    }
    return character;
  }

  /** Ends the process, if there is one. */
  @Override
  public void close() {
    if (terminal != null) {
      terminal.close();
      terminal = null;
    }
  }
}
