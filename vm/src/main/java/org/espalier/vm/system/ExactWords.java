package org.espalier.vm.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gets bytes to a child process that the JVM would change: they go in ASCII, through a shell. */
public final class ExactWords {
  private static final String UNESCAPE_AND_RUN =
      "for _esp_word; do "
          + unescaping("_esp_word")
          + "set -- \"$@\" \"$_esp_word\"; shift; done; exec \"$@\"";

  private ExactWords() {}

  /** A command for {@code ProcessBuilder} that runs these words of {@link SystemText}. */
  public static List<String> command(List<String> words) {
    String all = String.join(" ", words);
    if (survives(all) || all.indexOf('\0') >= 0) {
      return words;
    }
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", UNESCAPE_AND_RUN, "sh"));
    for (String word : words) {
      command.add(escape(word));
    }
    return command;
  }

  /** Whether a child would get this text's own bytes. */
  public static boolean survives(String text) {
    return SystemText.isAscii(text)
        || (Charset.defaultCharset().equals(UTF_8)
            && UTF_8.name().equals(System.getProperty("sun.jnu.encoding"))
            && Arrays.equals(SystemText.encode(text), text.getBytes(UTF_8)));
  }

  /** The text in the notation of {@code printf %b}, with nothing that is special between quotes. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (byte next : SystemText.encode(text)) {
      if (next < ' ' || next == '\\' || next == '\'') {
        int code = Byte.toUnsignedInt(next);
        escaped.append("\\0").append(code / 64).append(code / 8 % 8).append(code % 8);
      } else {
        escaped.append((char) next);
      }
    }
    return escaped.toString();
  }

  /** Shell commands that undo {@link #escape} in a variable. The dot guards final line breaks. */
  public static String unescaping(String variable) {
    return "@=$(printf %b. \"$@\"); @=${@%.}; ".replace("@", variable);
  }
}
