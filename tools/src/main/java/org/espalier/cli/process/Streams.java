package org.espalier.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.espalier.lisp.host.ports.Outlet;
import org.espalier.vm.system.SystemText;

/** The standard streams. Output is buffered, and is flushed when the subcommand ends. */
public record Streams(InputStream in, OutputStream out, PrintStream err) {
  private static final class ProcessOutput extends BufferedOutputStream {
    ProcessOutput() {
      super(new FileOutputStream(FileDescriptor.out));
    }
  }

  public static Streams ofProcess() {
    return new Streams(
        new FileInputStream(FileDescriptor.in),
        new ProcessOutput(),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
  }

  /** Another way to standard output, for a job that must know how much of it was written. */
  Outlet outlet() {
    if (out instanceof Outlet outlet) {
      return outlet;
    }
    return out instanceof ProcessOutput
        ? Outlet.ofStandardOutput()
        : new Outlet(Outlet.Sink.of(out));
  }

  /** Writes a line on standard error, with any file's name in its own bytes. */
  public void complain(String line) {
    err.writeBytes(SystemText.encode(line + "\n"));
  }

  public void print(String text) throws IOException {
    out.write(SystemText.encode(text));
  }
}
