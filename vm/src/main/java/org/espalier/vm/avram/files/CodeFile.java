package org.espalier.vm.avram.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.espalier.vm.avram.streams.ByteStrings;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.Surroundings;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;

/** Finds and reads the file of virtual code. */
public final class CodeFile {
  private CodeFile() {}

  public static DataFile load(String name, Surroundings host) {
    try {
      return DataFile.parse(host.code != null ? host.code : Files.readAllBytes(find(name, host)));
    } catch (FormatException error) {
      throw invalid(name, error.getMessage() + advice(name));
    } catch (NoSuchFileException missing) {
      String tried = name.endsWith(".avm") ? name : name + " or " + name + ".avm";
      String place = name.startsWith("/") ? "" : " in " + ByteStrings.of(host.folder().toString());
      throw new CommandFailure(
          "can't read " + name + "; " + CommandFailure.reason(missing),
          "there is no " + tried + place);
    } catch (IOException cause) {
      throw CommandFailure.of("can't read " + name, cause);
    }
  }

  private static Path find(String name, Surroundings host) {
    Path file = host.resolve(name);
    if (Files.isDirectory(file) || !Files.exists(file)) {
      Path extended = host.resolve(name + ".avm");
      file = Files.exists(extended) ? extended : file;
    }
    if (Files.isDirectory(file)) {
      throw invalid(name, "'" + name + "' is a directory");
    }
    return file;
  }

  private static CommandFailure invalid(String name, String hint) {
    return new CommandFailure("invalid raw file format in " + name, hint);
  }

  private static String advice(String name) {
    if (name.endsWith(".l") || name.endsWith(".lisp")) {
      return "\nLisp source is run by 'espalier run'";
    }
    return name.endsWith(".silly") ? "\n'espalier asm' turns source into virtual code" : "";
  }
}
