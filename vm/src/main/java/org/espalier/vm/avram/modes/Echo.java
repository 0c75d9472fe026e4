package org.espalier.vm.avram.modes;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.interact.Listener;

/** Shows a dialogue on standard output, at once, since the next thing may be a deadlock. */
abstract class Echo implements Listener {
  private static final char END_OF_FILE = 4;

  final CommandStreams console;

  private Echo(CommandStreams console) {
    this.console = console;
  }

  static Listener step(CommandStreams console) {
    return new Step(console);
  }

  static Listener trace(CommandStreams console) {
    return new Trace(console);
  }

  final void show(String text) {
    try {
      console.out.write(text);
      console.out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** -s: what a user at the terminal would see, with a pause after each command. */
  private static final class Step extends Echo {
    Step(CommandStreams console) {
      super(console);
    }

    @Override
    public void opening(String command) {
      show(command + "\n");
    }

    @Override
    public void received(int character) {
      show(Character.toString(character));
    }

    @Override
    public void answered() {
      try {
        console.in.readAnswer();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  /** -t: every character and every wait. */
  private static final class Trace extends Echo {
    Trace(CommandStreams console) {
      super(console);
    }

    @Override
    public void opening(String command) {
      show("opening " + command + "\n");
    }

    @Override
    public void sending(String bytes) {
      bytes.chars().forEach(character -> showCharacter("<- ", character));
    }

    @Override
    public void awaiting(String prompt) {
      StringBuilder codes = new StringBuilder("waiting for ");
      prompt.chars().forEach(code -> codes.append(code == END_OF_FILE ? "EOF " : code + " "));
      show(codes + "\n");
    }

    @Override
    public void received(int character) {
      showCharacter("-> ", character);
    }

    @Override
    public void finishedWaiting(boolean matched) {
      show(matched ? "matched\n" : "received EOF\n");
    }

    @Override
    public void closing(String command) {
      show("closing " + command + "\n");
    }

    private void showCharacter(String arrow, int character) {
      show(arrow + (char) Math.max(character, ' ') + " " + character + "\n");
    }
  }
}
