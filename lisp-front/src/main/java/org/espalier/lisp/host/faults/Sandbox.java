package org.espalier.lisp.host.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.espalier.lisp.host.Services;
import org.espalier.lisp.host.ports.StandardStream;
import org.espalier.lisp.host.ports.WrittenFile;
import org.espalier.lisp.host.requests.HostText;
import org.espalier.lisp.host.requests.Reply;
import org.espalier.lisp.host.requests.Request;
import org.espalier.lisp.host.requests.RequestFailure;
import org.espalier.source.Source;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.system.FileNames;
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

  Tree answer(Request request) throws IOException {
    if (request instanceof Request.Pid
        || request instanceof Request.Arguments
        || request instanceof Request.Help
        || request instanceof Request.Getenv) {
      return real.answer(request);
    }
    try {
      return Reply.granted(perform(request));
    } catch (RequestFailure failure) {
      return Reply.refused(failure.reason);
    }
  }

  private Tree perform(Request request) {
    if (request instanceof Request.Write write) {
      write(write.port(), HostText.bytes(write.text()));
    } else if (request instanceof Request.Read read) {
      return read(standard.containsKey(read.port()) ? 0 : read.port());
    } else if (request instanceof Request.Close close) {
      close(close.port(), true);
    } else if (request instanceof Request.Discard discard) {
      close(discard.port(), false);
    } else if (request instanceof Request.Open open) {
      open(open.port(), open.mode(), open.name());
    } else if (request instanceof Request.Replace replace) {
      change(replace.name(), HostText.bytes(replace.text()));
    } else if (request instanceof Request.Remove remove) {
      change(remove.name(), null);
    } else if (request instanceof Request.Exists exists) {
      return Tree.of(exists(path(exists.name())));
    } else if (request instanceof Request.Temporary) {
      String name = TEMPORARY + changes.size();
      change(name, new byte[0]);
      return HostText.tree(name);
    } else if (request instanceof Request.Exec || request instanceof Request.Edit) {
      processes++;
      return Word.of(0);
    } else if (!(request instanceof Request.Poll
        || request instanceof Request.Flush
        || request instanceof Request.BuiltinCall)) {
      throw new IllegalStateException("no sandbox answers " + request);
    }
    return Tree.NIL;
  }

  /** The file or stream that a request is about, or the empty string. */
  String subject(Request request) {
    if (request instanceof Request.Open open) {
      return open.name();
    } else if (request instanceof Request.Replace replace) {
      return replace.name();
    } else if (request instanceof Request.Remove remove) {
      return remove.name();
    } else if (request instanceof Request.Exec exec) {
      return exec.words().get(0);
    } else if (request instanceof Request.Edit edit) {
      return edit.name();
    } else if (request instanceof Request.Read read) {
      return portName(read.port(), StandardStream.INPUT);
    } else if (request instanceof Request.OnPort use && !(use instanceof Request.Discard)) {
      return portName(use.port(), StandardStream.OUTPUT);
    }
    return "";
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
  Tree refuse(Request request) {
    String subject = subject(request);
    if (request instanceof Request.Write write) {
      leaveUnfinished(write.port(), false);
    } else if (request instanceof Request.Close close) {
      leaveUnfinished(close.port(), true);
      close(close.port(), false);
    }
    return Reply.refused(subject + ": Input/output error");
  }

  private void leaveUnfinished(long id, boolean losesEnd) {
    Writer writer = writers.get(id);
    if (writer != null && writer.manner.equals("write")) {
      Written left = losesEnd ? writer.text.withoutLast() : writer.text;
      changes.put(writer.file, new Change(writer.name, left, true));
    }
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
        throw new RequestFailure(name + ": No such file or directory");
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
      throw new RequestFailure("the port is closed");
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
      throw RequestFailure.of(name, cause);
    }
  }
}
