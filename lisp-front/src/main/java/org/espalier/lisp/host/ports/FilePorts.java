package org.espalier.lisp.host.ports;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.lisp.host.requests.RequestFailure;
import org.espalier.source.Source;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemText;
import org.jspecify.annotations.Nullable;

/**
 * The files that the Lisp has open, by the ids it chose. Every failure is a {@link RequestFailure}.
 */
public final class FilePorts {
  private static final String LIBRARY_VARIABLE = "ESPALIER_LISP_LIBRARY";

  private record Input(String name, InputStream stream) {}

  private record Output(String name, WrittenFile stream) {}

  private final Map<Long, Input> inputs = new HashMap<>();
  private final Map<Long, Output> outputs = new HashMap<>();

  /** Ports such as /dev/stderr. A second way into the same stream would empty or reorder it. */
  private final Map<Long, StandardStream> standard = new HashMap<>();

  /** Serves the mode {@code records}, which only {@code each} uses. */
  public RecordInput.@Nullable Opener records;

  /** Where a resumed job was begun, if that is not the working folder. */
  public @Nullable Path folder;

  public void open(long id, String mode, String name) {
    try {
      if (records != null && RecordInput.isMode(mode)) {
        String found = folder == null || name.equals("-") ? name : FileNames.name(path(name));
        inputs.put(id, new Input(name, records.open(found).inMode(mode)));
        return;
      }
      StandardStream alias = mode.equals("library") ? null : standardStream(name);
      boolean writing = WrittenFile.isMode(mode);
      if (alias != null && (alias == StandardStream.INPUT ? mode.equals("read") : writing)) {
        standard.put(id, alias);
        return;
      }
      if (writing) {
        outputs.put(id, new Output(name, WrittenFile.open(path(name), mode)));
        return;
      }
      flushAll();
      Path file = mode.equals("library") ? inLibrary(name) : path(name);
      if (Files.isDirectory(file)) {
        throw new RequestFailure(name + ": Is a directory");
      }
      // Data passes byte for byte, but a program is read however its editor saved it.
      InputStream stream =
          mode.equals("read")
              ? Files.newInputStream(file)
              : new ByteArrayInputStream(Source.of(name, Files.readAllBytes(file)).bytes());
      inputs.put(id, new Input(name, stream));
    } catch (IOException cause) {
      throw RequestFailure.of(name, cause);
    }
  }

  public @Nullable WrittenFile written(long id) {
    Output output = outputs.get(id);
    return output == null ? null : output.stream;
  }

  public void reopen(Bookmark mark) {
    if (standardStream(mark.name()) != null) {
      open(mark.id(), "append", mark.name());
      return;
    }
    try {
      WrittenFile file = WrittenFile.reopen(path(mark.name()), mark);
      outputs.put(mark.id(), new Output(mark.name(), file));
    } catch (IOException cause) {
      throw RequestFailure.of(mark.name(), cause);
    }
  }

  /** Lets go of each file as it is. An input is only forgotten, since a read may be waiting. */
  public void abandonAll() {
    outputs.values().forEach(output -> output.stream.abandon());
    outputs.clear();
    inputs.clear();
  }

  public boolean exists(String name) {
    return Files.exists(path(name));
  }

  /** The stream that a port is another name for, if any. */
  public @Nullable StandardStream standardStream(long id) {
    return standard.get(id);
  }

  public @Nullable StandardStream standardStream(String name) {
    try {
      return switch (FileNames.descriptor(path(name))) {
        case 0 -> StandardStream.INPUT;
        case 1 -> StandardStream.OUTPUT;
        case 2 -> StandardStream.ERROR;
        default -> null;
      };
    } catch (IOException cause) {
      throw RequestFailure.of(name, cause);
    }
  }

  public Path inLibrary(String name) {
    String library = NativeText.processEnvironment().get(LIBRARY_VARIABLE);
    if (library == null) {
      throw new RequestFailure(
          name + ": there is no system library until " + LIBRARY_VARIABLE + " names a folder");
    }
    return path(
        name.startsWith("/") || library.isEmpty() ? name : SystemText.decode(library) + "/" + name);
  }

  public Path path(String name) {
    try {
      return folder == null ? FileNames.path(name) : FileNames.resolve(folder, name);
    } catch (InvalidPathException invalid) {
      throw new RequestFailure("not a file name: " + invalid.getReason());
    }
  }

  public byte[] read(long id) {
    Input input = opened(inputs, id);
    try {
      return input.stream instanceof RecordInput blocks
          ? blocks.block()
          : StreamTerminal.readSome(input.stream);
    } catch (IOException cause) {
      throw RequestFailure.of(input.name, cause);
    }
  }

  public void write(long id, byte[] bytes) {
    Output output = opened(outputs, id);
    try {
      output.stream.outlet.write(bytes);
    } catch (IOException cause) {
      throw RequestFailure.of(output.name, cause);
    }
  }

  public void flush(long id) {
    Output output = opened(outputs, id);
    try {
      output.stream.outlet.flush();
    } catch (IOException cause) {
      throw RequestFailure.of(output.name, cause);
    }
  }

  /** Lets a reader, or a child process, see all that has been written. */
  public void flushAll() {
    for (Output output : outputs.values()) {
      try {
        output.stream.outlet.flush();
      } catch (IOException notOfThisRequest) {
        // The bytes stay in the buffer, so the port's own next flush or close reports it.
      }
    }
  }

  /** The ports of the files that are being written, oldest first. */
  public List<Long> writtenPorts() {
    return outputs.keySet().stream().sorted().toList();
  }

  /** Comes before {@link #close} where a failure must leave the port open. */
  public void complete(long id) {
    Output output = opened(outputs, id);
    try {
      output.stream.complete();
    } catch (IOException cause) {
      throw RequestFailure.of(output.name, cause);
    }
  }

  public void close(long id) {
    standard.remove(id);
    Input input = inputs.remove(id);
    Output output = outputs.remove(id);
    try {
      if (input != null) {
        input.stream.close();
      } else if (output != null) {
        output.stream.close();
      }
    } catch (IOException cause) {
      throw RequestFailure.of(output != null ? output.name : "an input file", cause);
    }
  }

  /** Closes a port, and undoes as much as its mode allows. */
  public void discard(long id) {
    Output output = outputs.remove(id);
    if (output == null) {
      close(id);
      return;
    }
    try {
      output.stream.discard();
    } catch (IOException cause) {
      throw RequestFailure.of(output.name, cause);
    }
  }

  /** Gives a reason for each file that could not be finished. */
  public List<String> closeAll() {
    List<Long> ids = new ArrayList<>(inputs.keySet());
    ids.addAll(outputs.keySet());
    standard.clear();
    List<String> failures = new ArrayList<>();
    for (long id : ids) {
      try {
        close(id);
      } catch (RequestFailure failure) {
        failures.add(failure.reason);
      }
    }
    return failures;
  }

  private static <T> T opened(Map<Long, T> ports, long id) {
    T port = ports.get(id);
    if (port == null) {
      throw new RequestFailure("the port is closed");
    }
    return port;
  }

  public void replace(String name, byte[] content) {
    try {
      AtomicFile.write(path(name), content);
    } catch (IOException cause) {
      throw RequestFailure.of(name, cause);
    }
  }

  public void remove(String name) {
    try {
      Files.deleteIfExists(path(name));
    } catch (IOException cause) {
      throw RequestFailure.of(name, cause);
    }
  }

  public static String temporary() {
    try {
      return Files.createTempFile("espalier", ".l").toString();
    } catch (IOException cause) {
      throw RequestFailure.of("a temporary file", cause);
    }
  }
}
