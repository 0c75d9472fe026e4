package org.espalier.vm.avram;

import java.util.List;
import java.util.Map;
import org.espalier.vm.avram.streams.ByteStrings;

/** Arguments, variables and file names as the system has them: bytes, one in each char. */
public final class NativeText {
  private NativeText() {}

  /** The UTF-8 bytes of ordinary text. */
  public static String of(String text) {
    return ByteStrings.of(text);
  }

  /** The bytes of the last arguments of this process, given as the JVM decoded them. */
  public static List<String> ofProcessArguments(String... decoded) {
    return ByteStrings.ofProcessArguments(decoded);
  }

  /** The environment as the user set it. */
  public static Map<String, String> processEnvironment() {
    return ByteStrings.processEnvironment();
  }

  /** Gives a copy of this process's environment, such as a child's, the user's own locale. */
  public static void restoreLocale(Map<String, String> variables) {
    ByteStrings.restoreLocale(variables);
  }
}
