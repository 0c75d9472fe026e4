package org.espalier.vm.avram.streams;

import java.io.IOException;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The standard streams, and the messages that the command writes on them. */
public final class CommandStreams {
  public final Input in;
  public final Output out;
  private final Output err;
  private String speaker = "avram";
  private boolean failed;

  public CommandStreams(Surroundings host) {
    out = new Output(host.out);
    err = new Output(host.err);
    in = new Input(host.in, out);
  }

  /** From now on, messages begin with the name of the code file. */
  public void speakFor(String codeFile) {
    String name = codeFile.substring(codeFile.lastIndexOf('/') + 1);
    speaker = name.isEmpty() ? speaker : name;
  }

  public boolean hasFailed() {
    return failed;
  }

  public void say(String text) throws IOException {
    out.write(speaker + ": " + text);
    out.flush();
  }

  public void warn(String text) {
    complain(speaker + ": " + text + "\n", null);
  }

  public void report(CommandFailure failure) {
    failed = true;
    complain(speaker + ": " + failure.text + "\n", failure.hint);
  }

  public void report(Raised exception) {
    failed = true;
    Tree message = exception.value();
    try {
      if (err.writeLines(message)) {
        complain("\n", Hints.about(message));
      } else {
        report(
            CommandFailure.notText(
                3, "the program raised an exception that is no list of strings"));
      }
    } catch (IOException nowhereLeftToReport) {
      // The exit status still tells.
    }
  }

  private void complain(String text, @Nullable String hint) {
    try {
      err.write(hint == null ? text : text + "hint: " + hint.replace("\n", "\nhint: ") + "\n");
      err.flush();
    } catch (IOException nowhereLeftToReport) {
      // The exit status still tells.
    }
  }
}
