package org.espalier.vm.avram;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.espalier.vm.avram.streams.Surroundings;

/** What a run of the command sees of the world. The streams are flushed but never closed. */
public final class Host {
  final Surroundings surroundings;

  private Host(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  public static Host ofProcess() {
    return of(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err));
  }

  /** These streams, with the environment and working folder of the process. */
  public static Host of(InputStream in, OutputStream out, OutputStream err) {
    return new Host(new Surroundings(in, out, err));
  }

  /** Takes variables in the map's order, one byte in each char. */
  public Host withEnvironment(Map<String, String> variables) {
    return new Host(surroundings.withEnvironment(variables));
  }

  public Host withFolder(Path workingFolder) {
    return new Host(surroundings.withFolder(workingFolder));
  }

  /** Takes these bytes for the code file, which as a pipe could not be read again. */
  public Host withCode(byte[] content) {
    return new Host(surroundings.withCode(content.clone()));
  }
}
