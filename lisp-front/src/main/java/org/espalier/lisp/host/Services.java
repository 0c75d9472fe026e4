package org.espalier.lisp.host;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Image;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Answers one request, with (true, result) or (nil, reason). */
final class Services {
  /** The id of port nil. Those below it are standard error, and those above it files. */
  private static final long TERMINAL = 0;

  private static final long FLUSH_NANOS = 50_000_000;

  final FilePorts files;
  final Dialect dialect;
  final boolean jailed;

  /** A resumed job keeps the number of its first process, which may be in its files' names. */
  @Nullable Long firstPid;

  private final TerminalPort terminal;
  private final List<String> arguments;
  private long lastFlush = System.nanoTime();

  Services(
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
  Tree answer(String operation, Tree operands) throws IOException {
    try {
      return Tree.pair(Tree.TRUE, perform(operation, operands));
    } catch (Refusal refusal) {
      return Tree.pair(Tree.NIL, tree(refusal.reason));
    } catch (InterruptedIOException key) {
      return Tree.pair(Tree.NIL, tree("interrupted"));
    }
  }

  private Tree perform(String operation, Tree operands) throws IOException {
    switch (operation) {
      case "poll" -> flushIfDue();
      case "write" -> write(Word.valueOf(operands.head()), bytes(operands.tail()));
      case "flush" -> flush(Word.valueOf(operands.head()));
      case "close" -> files.close(Word.valueOf(operands.head()));
      case "discard" -> files.discard(Word.valueOf(operands.head()));
      case "read" -> {
        byte[] bytes = read(Lists.items(operands));
        return PackedText.of(bytes, 0, bytes.length);
      }
      case "pid" -> {
        return Word.of(pid());
      }
      case "arguments" -> {
        return Lists.of(arguments.stream().map(Services::tree).toList());
      }
      case "help" -> {
        return tree(Help.about(dialect, string(operands.head())));
      }
      default -> {
        return reachOutside(operation, Lists.items(operands));
      }
    }
    return Tree.NIL;
  }

  private long pid() {
    return firstPid != null ? firstPid : ProcessHandle.current().pid();
  }

  SavedJob.Setting setting() throws IOException {
    Path folder = files.folder != null ? files.folder : FileNames.workingFolder().toRealPath();
    return new SavedJob.Setting(dialect, jailed, arguments, pid(), FileNames.name(folder));
  }

  /** Everything that opens a file, starts a process or reads the environment comes through here. */
  private Tree reachOutside(String operation, List<Tree> operands) throws IOException {
    if (jailed) {
      throw new Refusal(
          operation.equals("getenv")
              ? "the environment is not allowed in the jail"
              : "files and processes are not allowed in the jail");
    }
    switch (operation) {
      case "open" ->
          files.open(
              Word.valueOf(operands.get(0)), string(operands.get(1)), string(operands.get(2)));
      case "exists" -> {
        return Tree.of(files.exists(string(operands.get(0))));
      }
      case "replace" -> replace(string(operands.get(0)), bytes(operands.get(1)));
      case "remove" -> files.remove(string(operands.get(0)));
      case "temporary" -> {
        return tree(FilePorts.temporary());
      }
      case "getenv" -> {
        String value = NativeText.processEnvironment().get(Text.string(operands.get(0)));
        return value == null ? Tree.NIL : Lists.of(Text.of(value));
      }
      case "exec" -> {
        return run(operands.stream().map(Services::string).toList());
      }
      case "edit" -> {
        return run(Processes.editor(string(operands.get(0))));
      }
      default -> throw new IllegalStateException("unknown request " + operation);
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
    if (port > TERMINAL) {
      return files.standardStream(port);
    }
    return port == TERMINAL ? StandardStream.OUTPUT : StandardStream.ERROR;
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

  byte[] read(List<Tree> operands) throws IOException {
    long port = Word.valueOf(operands.get(0));
    files.flushAll();
    if (streamOf(port) == null) {
      return files.read(port);
    }
    TerminalPort.Wanted wanted =
        switch (string(operands.get(1))) {
          case "form" -> TerminalPort.Wanted.FORM;
          case "rest" -> TerminalPort.Wanted.REST_OF_FORM;
          case "line" -> TerminalPort.Wanted.LINE;
          default -> TerminalPort.Wanted.TEXT;
        };
    byte[] bytes = terminal.read(wanted, new Names(dialect, operands.get(2)));
    terminal.alerts().inputArrived();
    return bytes;
  }

  private record Names(Dialect dialect, Tree oblist) implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      List<String> names = new ArrayList<>();
      for (Tree name : Lists.items(new Run().valueOf(Image.entry(dialect, "names"), oblist))) {
        names.add(string(name));
      }
      return names;
    }
  }

  static byte[] bytes(Tree string) {
    return Objects.requireNonNull(Text.bytes(string));
  }

  static String string(Tree string) {
    return SystemText.decode(bytes(string));
  }

  static Tree tree(String text) {
    return Text.of(SystemText.encode(text));
  }
}
