package org.espalier.vm.avram.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Reads TZ as C does. The JVM knows only names, and takes {@code GMT+3} for east of Greenwich. */
final class LocalZone {
  private static final String DATABASE = "/usr/share/zoneinfo";

  private LocalZone() {}

  /** Seconds east of Greenwich. */
  static int offset(@Nullable String setting, long second) {
    if (setting == null) {
      return offset(TimeZone.getDefault(), second);
    }
    String zone = setting.startsWith(":") ? setting.substring(1) : setting;
    String name = zone.replaceFirst("^(.*/zoneinfo/)?(posix/|right/)?", "");
    if (ZoneId.getAvailableZoneIds().contains(name)) {
      return offset(TimeZone.getTimeZone(name), second);
    }
    try {
      Path file = Path.of(DATABASE).resolve(zone);
      if (Files.isSymbolicLink(file)) {
        return offset(file.toRealPath().toString(), second);
      }
      if (Files.isRegularFile(file)) {
        // A zone's file ends with a line that holds its present rule.
        String content = Files.readString(file, ISO_8859_1).stripTrailing();
        return PosixZone.offset(content.substring(content.lastIndexOf('\n') + 1), second);
      }
    } catch (IOException | InvalidPathException noZoneFile) {
      // It may yet be a rule.
    }
    return PosixZone.offset(zone, second);
  }

  private static int offset(TimeZone zone, long second) {
    return zone.getOffset(second * 1000) / 1000;
  }
}
