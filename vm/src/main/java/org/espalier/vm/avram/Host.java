package org.espalier.vm.avram;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.espalier.vm.system.FileNames;
import org.espalier.vm.system.SystemText;
import org.jspecify.annotations.Nullable;

/** What a run of the command sees of the world. The streams are flushed but never closed. */
public final class Host {
  final InputStream in;
  final OutputStream out;
  final OutputStream err;

  // Null stands for the process's own, which a plain filter never has to look up.
  private final @Nullable Map<String, String> environment;
  private final @Nullable Path folder;

  /** The content of the code file, if the caller has read it already. */
  final byte @Nullable [] code;

  private Host(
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

  public static Host ofProcess() {
    return of(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err));
  }

  /** These streams, with the environment and working folder of the process. */
  public static Host of(InputStream in, OutputStream out, OutputStream err) {
    return new Host(in, out, err, null, null, null);
  }

  /** Takes variables in the map's order, one byte in each char. */
  public Host withEnvironment(Map<String, String> variables) {
    return new Host(in, out, err, variables, folder, code);
  }

  public Host withFolder(Path workingFolder) {
    return new Host(in, out, err, environment, workingFolder, code);
  }

  /** Takes these bytes for the code file, which as a pipe could not be read again. */
  public Host withCode(byte[] content) {
    return new Host(in, out, err, environment, folder, content.clone());
  }

  Map<String, String> environment() {
    return environment != null ? environment : NativeText.processEnvironment();
  }

  Path folder() {
    return folder != null ? folder : FileNames.workingFolder();
  }

  Path resolve(String name) {
    return FileNames.resolve(folder(), SystemText.decode(name));
  }
}
