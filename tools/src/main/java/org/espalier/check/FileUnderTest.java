package org.espalier.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.check.Behaviour.Manner;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.avram.Host;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.eval.Profiler;
import org.espalier.vm.eval.Stopped;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.tree.Tree;

/** A file under test. It is run by avram itself, so that a replay does exactly the same. */
public record FileUnderTest(Path file, List<String> options, long maxSteps) {
  private static final int MAX_OUTPUT_MEGABYTES = 16;

  Behaviour on(byte[] input) {
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(List.of("--jail", NativeText.of(operand())));
    Capture out = new Capture();
    Capture err = new Capture();
    try {
      Host host = Host.of(new ByteArrayInputStream(input), out, err);
      int status =
          Avram.run(arguments, host, run -> run.limitedTo(maxSteps).profiledBy(new Deaf()));
      return status == 0
          ? new Behaviour(Manner.GIVES, out.toString(ISO_8859_1))
          : new Behaviour(Manner.FAILS, message(err.toString(ISO_8859_1)));
    } catch (Stopped outOfSteps) {
      return new Behaviour(Manner.RUNS_ON, maxSteps + " steps");
    } catch (Flood flood) {
      return new Behaviour(Manner.RUNS_ON, MAX_OUTPUT_MEGABYTES + " MB of output");
    }
  }

  /** Without hints or the file's name, which would make two files differ. */
  private String message(String err) {
    String speaker = NativeText.of(FileNames.name(file.getFileName()) + ": ");
    String text = err.startsWith(speaker) ? err.substring(speaker.length()) : err;
    int hint = text.indexOf("\nhint: ");
    return (hint < 0 ? text : text.substring(0, hint)).stripTrailing();
  }

  /** A shell command that gives the filter this input. */
  String replay(byte[] input) {
    StringBuilder command = new StringBuilder("printf '");
    for (int i = 0; i < input.length; i++) {
      int c = input[i] & 0xff;
      boolean plain = c >= ' ' && c <= '~' && "'\\%".indexOf(c) < 0 && !(i == 0 && c == '-');
      command.append(
          plain ? String.valueOf((char) c) : c == '\n' ? "\\n" : "\\" + c / 64 + c / 8 % 8 + c % 8);
    }
    command.append("' | avram");
    options.forEach(option -> command.append(' ').append(quoted(option)));
    return command.append(' ').append(quoted(operand())).toString();
  }

  private String operand() {
    String name = FileNames.name(file);
    return name.startsWith("-") ? "./" + name : name;
  }

  private static String quoted(String word) {
    return word.matches("[-\\w./=]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** A small tree can stand for more text than memory holds. */
  private static final class Capture extends ByteArrayOutputStream {
    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
      if (size() > MAX_OUTPUT_MEGABYTES << 20) {
        throw new Flood();
      }
      super.write(bytes, from, length);
    }
  }

  private static final class Flood extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Takes the place of the profiler that would write profile.txt. */
  private static final class Deaf implements Profiler {
    @Override
    public void enter(Tree name) {}

    @Override
    public void exit() {}
  }
}
