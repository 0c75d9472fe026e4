package org.espalier.lisp.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.espalier.source.Source;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Serves requests as {@link Services} would, but keeps what is written to itself and starts no
 * process. A copy is cheap, so each injected fault can have a world of its own. Input is given a
 * line at a time, so that each read of the program's is a request.
 */
final class Sandbox {
  private static final String TEMPORARY = "/tmp/espalier-sandbox-";

  /** Null content is standard input. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Reader(String name, byte @Nullable [] content, int at, boolean byLines) {}

  private record Writer(String name, Path file, String manner, Written text) {}

  /** A file that the program has changed. Null content means that it is gone. */
  record Change(String name, @Nullable Written content, boolean isUnfinished) {}

  private final Originals originals;
  private final Services real;
  private final Map<Long, Reader> readers = new HashMap<>();
  private final Map<Long, Writer> writers = new HashMap<>();
  private final Map<Long, StandardStream> standard = new HashMap<>();
  final Map<Path, Change> changes = new LinkedHashMap<>();
  Written output = Written.NOTHING;
  Written errors = Written.NOTHING;
  int processes;

  /** The services are asked only what changes nothing. */
  Sandbox(Originals originals, Services real) {
    this.originals = originals;
    this.real = real;
    readers.put(0L, new Reader("standard input", null, 0, true));
  }

  Sandbox copy() {
    Sandbox copy = new Sandbox(originals, real);
    copy.readers.putAll(readers);
    copy.writers.putAll(writers);
    copy.standard.putAll(standard);
    copy.changes.putAll(changes);
    copy.output = output;
    copy.errors = errors;
    return copy;
  }

  Tree answer(String operation, Tree operands) throws IOException {
    try {
      return switch (operation) {
        case "pid", "arguments", "help", "getenv" -> real.answer(operation, operands);
        default -> Tree.pair(Tree.TRUE, perform(operation, operands));
      };
    } catch (Refusal refusal) {
      return Tree.pair(Tree.NIL, Services.tree(refusal.reason));
    }
  }

  private Tree perform(String operation, Tree operands) {
    switch (operation) {
      case "poll", "flush", "call" -> {}
      case "write" -> write(id(operands), Services.bytes(operands.tail()));
      case "close", "discard" -> close(id(operands), operation.equals("close"));
      case "open" -> open(id(operands), string(operands, 1), string(operands, 2));
      case "replace" -> change(string(operands, 0), Services.bytes(operands.tail().head()));
      case "remove" -> change(string(operands, 0), null);
      case "read" -> {
        return read(standard.containsKey(id(operands)) ? 0 : id(operands));
      }
      case "exists" -> {
        return Tree.of(exists(path(string(operands, 0))));
      }
      case "temporary" -> {
        String name = TEMPORARY + changes.size();
        change(name, new byte[0]);
        return Services.tree(name);
      }
      case "exec", "edit" -> {
        processes++;
        return Word.of(0);
      }
      default -> throw new IllegalStateException("unknown request " + operation);
    }
    return Tree.NIL;
  }

  /** The file or stream that a request is about, or the empty string. */
  String subject(String operation, Tree operands) {
    return switch (operation) {
      case "open" -> string(operands, 2);
      case "replace", "remove", "exec", "edit" -> string(operands, 0);
      case "read" -> portName(id(operands), StandardStream.INPUT);
      case "write", "flush", "close" -> portName(id(operands), StandardStream.OUTPUT);
      default -> "";
    };
  }

  private String portName(long id, StandardStream usual) {
    if (id < 0) {
      return "standard error";
    }
    Writer writer = writers.get(id);
    Reader reader = id > 0 ? readers.get(id) : null;
    if (reader != null) {
      return reader.name;
    }
    return writer != null
        ? writer.name
        : "standard " + standard.getOrDefault(id, usual).name().toLowerCase(Locale.ROOT);
  }

  /** As with a real one, a close that fails loses the end of the file, or else the whole draft. */
  Tree refuse(String operation, Tree operands) {
    String subject = subject(operation, operands);
    boolean closes = operation.equals("close");
    Writer writer = closes || operation.equals("write") ? writers.get(id(operands)) : null;
    if (writer != null && writer.manner.equals("write")) {
      Written left = closes ? writer.text.withoutLast() : writer.text;
      changes.put(writer.file, new Change(writer.name, left, true));
    }
    if (closes) {
      close(id(operands), false);
    }
    return Tree.pair(Tree.NIL, Services.tree(subject + ": Input/output error"));
  }

  /** The driver closes what the program has left open. */
  void end() {
    for (Writer writer : writers.values()) {
      if (!writer.manner.equals("device")) {
        changes.put(writer.file, new Change(writer.name, writer.text, true));
      }
    }
  }

  private void open(long id, String mode, String name) {
    StandardStream alias = mode.equals("library") ? null : real.files.standardStream(name);
    if (alias != null) {
      standard.put(id, alias);
    } else if (WrittenFile.isMode(mode)) {
      Writer writer = writer(mode, name);
      writers.put(id, writer);
      show(writer);
    } else {
      Path file = mode.equals("library") ? real.files.inLibrary(name) : path(name);
      byte[] content = content(file, name);
      if (content == null) {
        throw new Refusal(name + ": No such file or directory");
      }
      boolean isData = mode.equals("read");
      readers.put(
          id, new Reader(name, isData ? content : Source.of(name, content).bytes(), 0, isData));
    }
  }

  private Writer writer(String mode, String name) {
    Path file = path(name);
    Originals.checkWritable(file, name);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return new Writer(name, file, "device", Written.NOTHING);
    }
    if (mode.equals("supersede")) {
      return new Writer(name, file, exists(file) ? "draft" : "new", Written.NOTHING);
    }
    byte[] old = mode.equals("write") ? null : content(file, name);
    Written start =
        old == null ? Written.NOTHING : mode.equals("append") ? Written.of(old) : Written.over(old);
    return new Writer(name, file, "write", start);
  }

  private void show(Writer writer) {
    if (writer.manner.equals("write") || writer.manner.equals("new")) {
      Change before = changes.get(writer.file);
      changes.put(
          writer.file, new Change(writer.name, writer.text, before != null && before.isUnfinished));
    }
  }

  private void write(long id, byte[] bytes) {
    Writer writer = writers.get(id);
    if (writer != null) {
      writer = new Writer(writer.name, writer.file, writer.manner, writer.text.and(bytes));
      writers.put(id, writer);
      show(writer);
    } else if (id == 0 || standard.get(id) == StandardStream.OUTPUT) {
      output = output.and(bytes);
    } else {
      errors = errors.and(bytes);
    }
  }

  private void close(long id, boolean keeps) {
    readers.remove(id);
    standard.remove(id);
    Writer writer = writers.remove(id);
    if (writer != null && writer.manner.equals(keeps ? "draft" : "new")) {
      changes.put(writer.file, new Change(writer.name, keeps ? writer.text : null, false));
    }
  }

  private Tree read(long id) {
    Reader reader = readers.get(id);
    if (reader == null) {
      throw new Refusal("the port is closed");
    }
    byte[] content = reader.content != null ? reader.content : originals.input();
    int end = reader.at;
    while (end < content.length && !(reader.byLines && content[end] == '\n')) {
      end++;
    }
    end = Math.min(end + 1, content.length);
    readers.put(id, new Reader(reader.name, content, end, reader.byLines));
    return PackedText.of(content, reader.at, end);
  }

  private void change(String name, byte @Nullable [] content) {
    changes.put(path(name), new Change(name, content == null ? null : Written.of(content), false));
  }

  private boolean exists(Path file) {
    Change change = changes.get(file);
    return change == null ? Files.exists(file) : change.content != null;
  }

  /** Null if there is no such file. */
  byte @Nullable [] content(Path file, String name) {
    Change change = changes.get(file);
    if (change == null) {
      return original(file, name);
    }
    return change.content == null ? null : change.content.bytes();
  }

  byte @Nullable [] original(Path file, String name) {
    return Files.exists(file) ? originals.file(file, name) : null;
  }

  private Path path(String name) {
    try {
      return FileNames.followLinks(real.files.path(name)).normalize();
    } catch (IOException cause) {
      throw Refusal.of(name, cause);
    }
  }

  private static long id(Tree operands) {
    return Word.valueOf(operands.head());
  }

  private static String string(Tree operands, int index) {
    return Services.string(Lists.items(operands).get(index));
  }
}
