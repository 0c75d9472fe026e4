package org.espalier.laws.lisp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.espalier.lisp.CompiledProgram;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Settings;
import org.espalier.lisp.Target;
import org.espalier.lisp.host.Session;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Tree;

/** The real Lisp. Input and output hold one byte in each char. */
final class Lisp {
  private Lisp() {}

  record Outcome(int status, String out, String err) {}

  static Outcome run(String program) {
    return run(program, InputStream.nullInputStream());
  }

  static Outcome run(String program, InputStream in) {
    return run(Dialect.L110, program, in);
  }

  static Outcome runCommon(String program) {
    return run(Dialect.COMMON, program, InputStream.nullInputStream());
  }

  static Outcome run(Dialect dialect, String program, InputStream in) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    try {
      int status =
          new Session(dialect, new StreamTerminal(in, out, err), Run::new, true, List.of())
              .run(List.of(Source.of("test.l", program)), new Settings(dialect, Set.of()));
      return new Outcome(status, out.toString(ISO_8859_1), err.toString(ISO_8859_1));
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** Input that arrives at most so many bytes at a time. */
  static InputStream arriving(String text, int most) {
    return new ByteArrayInputStream(text.getBytes(ISO_8859_1)) {
      @Override
      public synchronized int read(byte[] buffer, int start, int room) {
        return super.read(buffer, start, Math.min(room, most));
      }
    };
  }

  /** Virtual code that takes the lines of the input to those of the output. */
  static Tree filter(String program) {
    return filter(Dialect.L110, program);
  }

  static Tree filter(Dialect dialect, String program) {
    List<Source> sources = List.of(Source.of("test.l", program));
    return CompiledProgram.of(sources, new Settings(dialect, Set.of()), Target.FILTER, new Run())
        .code();
  }
}
