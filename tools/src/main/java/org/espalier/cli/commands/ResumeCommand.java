package org.espalier.cli.commands;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.espalier.cli.each.EachInputs;
import org.espalier.cli.process.Streams;
import org.espalier.cli.process.Termination;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.lisp.host.saving.Resumption;
import org.espalier.lisp.host.saving.Saving;
import org.espalier.source.InputException;
import org.espalier.vm.system.SystemText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Go on with a job that --save has written, or enter the break of its error.",
    footer = {
      "",
      "In the break: (erret value) makes the call that failed give that value, (retry)",
      "makes it again, and (bt) shows what is waiting. A saved job is a program, so",
      "resume only one that you trust."
    })
final class ResumeCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The saved job.")
  String file = "";

  @Option(names = "-e", paramLabel = "FORM", description = "Evaluate this in the break.")
  List<String> forms = new ArrayList<>();

  @Option(
      names = "--save",
      paramLabel = "OUT",
      description = "If the job stops again, save it here, and not over FILE.")
  @Nullable String save;

  @Option(names = "--jail", description = "Allow no files and no processes.")
  boolean jail;

  @Override
  public int run(Streams streams) throws IOException {
    try (Termination termination = new Termination(save == null ? file : save, streams)) {
      if (save != null) {
        termination.check(List.of("-"));
      }
      return Resumption.run(
          file,
          jail,
          new StreamTerminal(streams.in(), termination.streams.out(), streams.err()),
          new EachInputs(streams),
          Objects.requireNonNull(termination.saving),
          forms.isEmpty() ? new Typed(streams) : new Given(forms.iterator(), streams));
    }
  }

  private record Given(Iterator<String> forms, Streams streams) implements Saving.Commands {
    @Override
    public void begin(List<String> report, boolean needsStandardInput) {}

    @Override
    public byte @Nullable [] next(String wanted) {
      if (wanted.equals("form") && forms.hasNext()) {
        return SystemText.encode(forms.next() + "\n");
      }
      if (wanted.equals("rest")) {
        streams.complain("espalier: a form of -e is not complete");
      }
      streams.complain("espalier: the job is still stopped");
      return null;
    }
  }

  /** Reads a byte at a time, since what follows the last command may be the job's input. */
  private static final class Typed implements Saving.Commands {
    private final Streams streams;
    private InputStream keyboard;

    Typed(Streams streams) {
      this.streams = streams;
      keyboard = streams.in();
    }

    @Override
    public void begin(List<String> report, boolean needsStandardInput) {
      report.forEach(streams::complain);
      if (needsStandardInput) {
        try {
          keyboard = new FileInputStream("/dev/tty");
        } catch (FileNotFoundException noTerminal) {
          throw new InputException(
              "standard input is the job's own, and there is no terminal; give -e FORM");
        }
      }
      streams.complain(
          "hint: (erret value) makes the call that failed give that value, (retry) makes it"
              + " again, and ^D leaves the job as it is");
    }

    @Override
    public byte @Nullable [] next(String wanted) {
      streams.err().print(wanted.equals("rest") ? "" : "1:> ");
      streams.err().flush();
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      try {
        for (int next = keyboard.read(); next != '\n'; next = keyboard.read()) {
          if (next < 0 && line.size() == 0) {
            streams.complain("\nespalier: the job is still stopped");
            return null;
          } else if (next < 0) {
            break;
          }
          line.write(next);
        }
      } catch (IOException cause) {
        throw InputException.of("can't read a command", cause);
      }
      line.write('\n');
      return line.toByteArray();
    }
  }
}
