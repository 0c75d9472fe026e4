package org.espalier.vm.avram.streams;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemText;
import org.jspecify.annotations.Nullable;

/** The streams, variables and working folder of one run of the command. */
public final class Surroundings {
  final InputStream in;
  final OutputStream out;
  final OutputStream err;

  // Null stands for the process's own, which a plain filter never has to look up.
  private final @Nullable Map<String, String> environment;
  private final @Nullable Path folder;

  /** The content of the code file, if the caller has read it already. */
  public final byte @Nullable [] code;

  public Surroundings(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, null, null, null);
  }

  private Surroundings(
      InputStream in,
      OutputStream out,
      OutputStream err,
      @Nullable Map<String, String> environment,
      @Nullable Path folder,
      byte @Nullable [] code) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.environment = environment;
    this.folder = folder;
    this.code = code;
  }

  public Surroundings withEnvironment(Map<String, String> variables) {
    return new Surroundings(in, out, err, variables, folder, code);
  }

  public Surroundings withFolder(Path workingFolder) {
    return new Surroundings(in, out, err, environment, workingFolder, code);
  }

  public Surroundings withCode(byte[] content) {
    return new Surroundings(in, out, err, environment, folder, content);
  }

  public Map<String, String> environment() {
    return environment != null ? environment : ByteStrings.processEnvironment();
  }

  public Path folder() {
    return folder != null ? folder : FileNames.workingFolder();
  }

  public Path resolve(String name) {
    return FileNames.resolve(folder(), SystemText.decode(name));
  }
}
