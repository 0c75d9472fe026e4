package org.espalier.cli.commands;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.cli.process.RunLimits;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.host.ports.Alert;
import org.espalier.lisp.host.ports.Alerts;
import org.espalier.lisp.host.ports.InterruptibleInput;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.avram.Host;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.format.DataFile;

/** Runs a file of virtual code as it would run by its own name. */
public final class CodeRun implements RunLimits.Work {
  private final List<String> words;
  private final byte[] code;
  private final RunLimits limits;
  private final Streams streams;
  private final Alerts alerts = new Alerts();

  CodeRun(Source file, List<String> arguments, boolean jail, RunLimits limits, Streams streams) {
    this.limits = limits;
    this.streams = streams;
    code = file.bytes();
    words = optionsIn(file.text());
    if (jail) {
      if (!arguments.isEmpty() || words.contains("--parameterized")) {
        throw new InputException(
            "--jail allows no files, so it runs virtual code only as a filter");
      }
      words.addAll(List.of("--jail", "--unparameterized"));
    }
    words.add(NativeText.of(file.name()));
    arguments.forEach(argument -> words.add(NativeText.of(argument)));
  }

  public static boolean isCode(Source file) {
    return file.name().endsWith(".avm") || DataFile.recognizeEdited(file.bytes()) != null;
  }

  @Override
  public Integer call() {
    InputStream in = limits.seconds() == null ? streams.in() : new CancellableInput();
    Host host = Host.of(in, streams.out(), streams.err()).withCode(code);
    return Avram.run(words, host, limits.steps() == null ? null : limits::impose);
  }

  @Override
  public void cancel() {
    alerts.post(Alert.ABANDON);
  }

  /** Ends the run from within a read, where avram would report a failure to read. */
  private final class CancellableInput extends FilterInputStream {
    CancellableInput() {
      super(new InterruptibleInput(streams.in(), alerts));
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        return super.read(buffer, offset, length);
      } catch (InterruptedIOException givenUp) {
        throw new CancellationException();
      }
    }
  }

  /** The options in a preamble's {@code exec avram OPTIONS "$0" "$@"}, which no shell sees here. */
  private static List<String> optionsIn(String text) {
    List<String> options = new ArrayList<>();
    Matcher command = Pattern.compile("(?m)^(?:#!|exec ).*?\\bavram((?: .*)?)$").matcher(text);
    if (command.find()) {
      Matcher word = Pattern.compile(" ['\"]?(-[^ '\"]+)").matcher(command.group(1));
      while (word.find()) {
        options.add(word.group(1));
      }
    }
    return options;
  }
}
