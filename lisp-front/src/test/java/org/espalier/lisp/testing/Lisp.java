package org.espalier.lisp.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.espalier.lisp.CompiledProgram;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Settings;
import org.espalier.lisp.Target;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.source.Source;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.avram.Host;
import org.espalier.vm.eval.Run;
import org.espalier.vm.testing.Outcome;
import org.espalier.vm.tree.Tree;

/** A program, and the ways to run it inside this process. */
public record Lisp(Source source, Settings settings) {
  public Lisp(Source source, Set<Mode> modes) {
    this(source, new Settings(Dialect.L110, modes));
  }

  /** Something that runs on three streams and gives an exit status. */
  public interface Process {
    int run(InputStream in, OutputStream out, OutputStream err) throws IOException;

    default Outcome fed(String input) {
      return fed(new ByteArrayInputStream(input.getBytes(UTF_8)), UTF_8);
    }

    default Outcome fed(InputStream in, Charset ofOutput) {
      var out = new ByteArrayOutputStream();
      var err = new ByteArrayOutputStream();
      try {
        int status = run(in, out, err);
        return new Outcome(status, out.toString(ofOutput), err.toString(ofOutput));
      } catch (IOException cause) {
        throw new UncheckedIOException(cause);
      }
    }
  }

  public static Lisp of(String text, Mode... modes) {
    return new Lisp(Source.of("test.l", text), Set.of(modes));
  }

  public static Lisp common(String text, Mode... modes) {
    return new Lisp(Source.of("test.lisp", text), new Settings(Dialect.COMMON, Set.of(modes)));
  }

  /** The files of one of the conformance suite's folders. */
  public static List<Path> resources(String folder, String ending) throws IOException {
    return files("lisp-front/src/test/resources/org/espalier/lisp/conformance/" + folder, ending);
  }

  public static List<Path> files(String folder, String ending) throws IOException {
    try (var files = Files.list(Path.of(System.getProperty("espalier.root"), folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** The text of the file with the same name and this ending, if there is one. */
  public static String beside(Path program, String ending) throws IOException {
    Path file = Path.of(program.toString().replaceFirst("\\.l$", ending));
    return Files.exists(file) ? Files.readString(file) : "";
  }

  /** Under the host driver, in the jail. */
  public Process driven(Supplier<Run> runs) {
    return driven(runs, true);
  }

  private Process driven(Supplier<Run> runs, boolean jailed) {
    return (in, out, err) ->
        new Session(settings.dialect(), new StreamTerminal(in, out, err), runs, jailed, List.of())
            .run(List.of(source), settings);
  }

  public Process driven() {
    return driven(Run::new);
  }

  /** Driven, with no input. */
  public Outcome run() {
    return run(InputStream.nullInputStream());
  }

  /** Driven. The output has one byte in each char, since a law may print what is not UTF-8. */
  public Outcome run(InputStream in) {
    return driven().fed(in, ISO_8859_1);
  }

  /** Input that arrives at most so many bytes at a time. Each char is one byte. */
  public static InputStream arriving(String text, int most) {
    return new ByteArrayInputStream(text.getBytes(ISO_8859_1)) {
      @Override
      public synchronized int read(byte[] buffer, int start, int room) {
        return super.read(buffer, start, Math.min(room, most));
      }
    };
  }

  /** Under the host driver, with files and processes. */
  public Process atLarge() {
    return driven(Run::new, false);
  }

  public CompiledProgram compile(Target target) {
    return CompiledProgram.of(List.of(source), settings, target, new Run());
  }

  /** Virtual code that takes the lines of the input to those of the output. */
  public Tree filter() {
    return compile(Target.FILTER).code();
  }

  public byte[] executable(Target target) {
    return target.file(compile(target).code()).toBytes();
  }

  /** As a file in the folder, under the avram command. */
  public Process compiled(Target target, Path folder, String... parameters) throws IOException {
    Files.write(folder.resolve("app.avm"), executable(target));
    List<String> arguments =
        new ArrayList<>(
            switch (target) {
              case FILTER -> List.of("-f", "-u", "app.avm");
              case STREAM -> List.of("-b", "-u", "app.avm");
              case FILES -> List.of("-f", "-p", "-q", "app.avm");
            });
    arguments.addAll(List.of(parameters));
    return (in, out, err) -> Avram.run(arguments, Host.of(in, out, err).withFolder(folder));
  }
}
