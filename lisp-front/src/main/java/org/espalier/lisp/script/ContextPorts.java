package org.espalier.lisp.script;

import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.Objects;
import javax.script.ScriptContext;
import org.espalier.lisp.host.ports.Alerts;
import org.espalier.lisp.host.ports.InterruptibleInput;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.lisp.host.ports.TerminalPort;
import org.jspecify.annotations.Nullable;

/** Makes port nil of a context's reader and writers. */
final class ContextPorts {
  private final Alerts alerts = new Alerts();
  private @Nullable Reader reader;
  private InputStream in = InputStream.nullInputStream();

  /** Whether the text that was read ahead for the last script is this one's to read. */
  boolean hasSameReader(ScriptContext context) {
    return context.getReader() == reader;
  }

  TerminalPort connect(ScriptContext context) {
    if (!hasSameReader(context)) {
      reader = context.getReader();
      Reader characters = Objects.requireNonNullElse(reader, Reader.nullReader());
      in = new InterruptibleInput(new ReaderInput(characters), alerts);
    }
    return new StreamTerminal(
        in, output(context.getWriter()), output(context.getErrorWriter()), alerts);
  }

  private static WriterOutput output(@Nullable Writer writer) {
    return new WriterOutput(Objects.requireNonNullElse(writer, Writer.nullWriter()));
  }
}
