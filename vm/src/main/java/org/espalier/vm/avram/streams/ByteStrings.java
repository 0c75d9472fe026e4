package org.espalier.vm.avram.streams;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.vm.system.SystemText;

/**
 * Arguments, variables and file names as the system has them: bytes, one in each char. The JVM
 * decodes them by the locale and loses what does not fit, so they are read from {@code /proc} where
 * there is one.
 */
public final class ByteStrings {
  /** The launchers change these for the JVM's sake, and leave the user's settings in properties. */
  private static final List<String> LOCALE_VARIABLES = List.of("LC_ALL", "LANGUAGE");

  private ByteStrings() {}

  /** The UTF-8 bytes of ordinary text. */
  public static String of(String text) {
    return new String(SystemText.encode(text), ISO_8859_1);
  }

  /** The bytes of the last arguments of this process, given as the JVM decoded them. */
  public static List<String> ofProcessArguments(String... decoded) {
    List<String> arguments = new ArrayList<>();
    boolean damaged = false;
    for (String argument : decoded) {
      arguments.add(of(argument));
      damaged |= !SystemText.isAscii(argument);
    }
    List<String> exact = damaged ? records("/proc/self/cmdline") : List.of();
    int skipped = exact.size() - decoded.length;
    return skipped > 0 ? exact.subList(skipped, exact.size()) : arguments;
  }

  /** The environment as the user set it. */
  public static Map<String, String> processEnvironment() {
    Map<String, String> variables = new LinkedHashMap<>();
    for (String entry : records("/proc/self/environ")) {
      int equals = entry.indexOf('=');
      if (equals >= 0) {
        variables.put(entry.substring(0, equals), entry.substring(equals + 1));
      }
    }
    if (variables.isEmpty()) {
      for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
        variables.put(of(variable.getKey()), of(variable.getValue()));
      }
    }
    restoreLocale(variables);
    return variables;
  }

  /** Gives a copy of this process's environment, such as a child's, the user's own locale. */
  public static void restoreLocale(Map<String, String> variables) {
    for (String name : LOCALE_VARIABLES) {
      String setting = System.getProperty("espalier." + name);
      if (setting != null && setting.isEmpty()) {
        variables.remove(name);
      } else if (setting != null) {
        variables.put(name, setting.substring("=".length()));
      }
    }
  }

  /** Every field, empty ones included. */
  public static List<String> split(String text, char separator) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      fields.add(text.substring(start, end));
      start = end + 1;
    }
    fields.add(text.substring(start));
    return fields;
  }

  private static List<String> records(String file) {
    try (InputStream in = new FileInputStream(file)) {
      List<String> fields = split(new String(Input.readAll(in), ISO_8859_1), '\0');
      return fields.subList(0, fields.size() - 1);
    } catch (IOException noProc) {
      return List.of();
    }
  }
}
