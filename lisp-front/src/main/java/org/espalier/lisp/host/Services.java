package org.espalier.lisp.host;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Image;
import org.espalier.lisp.host.ports.FilePorts;
import org.espalier.lisp.host.ports.StandardStream;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.requests.HostText;
import org.espalier.lisp.host.requests.Reply;
import org.espalier.lisp.host.requests.Request;
import org.espalier.lisp.host.requests.RequestFailure;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Answers each request with real files, processes and a terminal. */
public final class Services {
  private static final long FLUSH_NANOS = 50_000_000;

  public final FilePorts files;
  public final Dialect dialect;
  public final boolean jailed;
  public final TerminalPort terminal;
  public final List<String> arguments;

  /** A resumed job keeps the number of its first process, which may be in its files' names. */
  public @Nullable Long firstPid;

  private long lastFlush = System.nanoTime();

  public Services(
      Dialect dialect,
      TerminalPort terminal,
      FilePorts files,
      boolean jailed,
      List<String> arguments) {
    this.dialect = dialect;
    this.files = files;
    this.terminal = terminal;
    this.jailed = jailed;
    this.arguments = arguments;
  }

  /** Throws only if the terminal cannot be written. */
  public Tree answer(Request request) throws IOException {
    try {
      return Reply.granted(perform(request));
    } catch (RequestFailure failure) {
      return Reply.refused(failure.reason);
    } catch (InterruptedIOException key) {
      return Reply.refused("interrupted");
    }
  }

  private Tree perform(Request request) throws IOException {
    if (request instanceof Request.Poll) {
      flushIfDue();
    } else if (request instanceof Request.Write write) {
      write(write.port(), HostText.bytes(write.text()));
    } else if (request instanceof Request.Flush flush) {
      flush(flush.port());
    } else if (request instanceof Request.Read read) {
      byte[] bytes = read(read);
      return PackedText.of(bytes, 0, bytes.length);
    } else if (request instanceof Request.Close close) {
      files.close(close.port());
    } else if (request instanceof Request.Discard discard) {
      files.discard(discard.port());
    } else if (request instanceof Request.Pid) {
      return Word.of(pid());
    } else if (request instanceof Request.Arguments) {
      return Lists.of(arguments.stream().map(HostText::tree).toList());
    } else if (request instanceof Request.Help help) {
      return HostText.tree(HelpText.about(dialect, help.topic()));
    } else {
      return reachOutside(request);
    }
    return Tree.NIL;
  }

  public long pid() {
    return firstPid != null ? firstPid : ProcessHandle.current().pid();
  }

  /** Everything that opens a file, starts a process or reads the environment comes through here. */
  private Tree reachOutside(Request request) throws IOException {
    if (jailed) {
      throw new RequestFailure(
          request instanceof Request.Getenv
              ? "the environment is not allowed in the jail"
              : "files and processes are not allowed in the jail");
    }
    if (request instanceof Request.Open open) {
      files.open(open.port(), open.mode(), open.name());
    } else if (request instanceof Request.Exists exists) {
      return Tree.of(files.exists(exists.name()));
    } else if (request instanceof Request.Replace replace) {
      replace(replace.name(), HostText.bytes(replace.text()));
    } else if (request instanceof Request.Remove remove) {
      files.remove(remove.name());
    } else if (request instanceof Request.Temporary) {
      return HostText.tree(FilePorts.temporary());
    } else if (request instanceof Request.Getenv variable) {
      String value = NativeText.processEnvironment().get(variable.name());
      return value == null ? Tree.NIL : Lists.of(Text.of(value));
    } else if (request instanceof Request.Exec exec) {
      return run(exec.words());
    } else if (request instanceof Request.Edit edit) {
      return run(Processes.editor(edit.name()));
    } else {
      throw new IllegalStateException("no service answers " + request);
    }
    return Tree.NIL;
  }

  private Tree run(List<String> words) throws IOException {
    files.flushAll();
    return Word.of(Processes.run(words, files.folder, terminal));
  }

  /** Output is buffered, yet a long computation must not hide it. */
  private void flushIfDue() throws IOException {
    long now = System.nanoTime();
    if (now - lastFlush > FLUSH_NANOS) {
      lastFlush = now;
      files.flushAll();
      terminal.flush();
    }
  }

  /** Null for a file. */
  private @Nullable StandardStream streamOf(long port) {
    if (port > Request.TERMINAL) {
      return files.standardStream(port);
    }
    return port == Request.TERMINAL ? StandardStream.OUTPUT : StandardStream.ERROR;
  }

  private void write(long port, byte[] bytes) throws IOException {
    StandardStream stream = streamOf(port);
    if (stream == null) {
      files.write(port, bytes);
    } else {
      write(stream, bytes);
    }
  }

  private void write(StandardStream stream, byte[] bytes) throws IOException {
    if (stream == StandardStream.OUTPUT) {
      terminal.write(bytes);
    } else {
      terminal.writeError(bytes);
    }
  }

  private void replace(String name, byte[] content) throws IOException {
    StandardStream stream = files.standardStream(name);
    if (stream == null || stream == StandardStream.INPUT) {
      files.replace(name, content);
    } else {
      write(stream, content);
    }
  }

  private void flush(long port) throws IOException {
    if (streamOf(port) == null) {
      files.flush(port);
    } else {
      terminal.flush();
    }
  }

  public byte[] read(Request.Read read) throws IOException {
    files.flushAll();
    if (streamOf(read.port()) == null) {
      return files.read(read.port());
    }
    byte[] bytes = terminal.read(read.wanted(), new Names(dialect, read.oblist()));
    terminal.alerts().inputArrived();
    return bytes;
  }

  private record Names(Dialect dialect, Tree oblist) implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      return HostText.strings(new Run().valueOf(Image.entry(dialect, "names"), oblist));
    }
  }
}
