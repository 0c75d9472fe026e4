package org.espalier.cli.each;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.espalier.cli.each.EachOption.Argument;
import org.jspecify.annotations.Nullable;

/**
 * Reads a usual command line of {@code each}, without the time that picocli takes to load. It
 * declines whatever is mistaken or doubtful, so that every message is picocli's.
 */
public final class QuickParser {
  private final Iterator<String> words;
  private final List<String> operands = new ArrayList<>();
  private final List<Map.Entry<EachOption, String>> given = new ArrayList<>();
  private final List<EachOption> seen = new ArrayList<>();

  private QuickParser(List<String> words) {
    this.words = words.iterator();
  }

  /** Null if it declines. */
  public static @Nullable EachOptions parse(List<String> words) {
    return new QuickParser(words).parse();
  }

  private @Nullable EachOptions parse() {
    boolean optionsAreOver = false;
    while (words.hasNext()) {
      String word = words.next();
      if (optionsAreOver || !looksLikeOption(word)) {
        operands.add(word);
      } else if (word.equals("--")) {
        optionsAreOver = true;
      } else if (!takesOption(word)) {
        return null;
      }
    }
    if (operands.isEmpty()) {
      return null;
    }
    EachOptions options = new EachOptions(operands.remove(0), operands, given);
    return EachMisuse.in(options) == null ? options : null;
  }

  private static boolean looksLikeOption(String word) {
    return word.startsWith("-") && word.length() > 1;
  }

  /** A value is the next word, or is joined on, as in {@code --to=csv} and {@code -F:}. */
  private boolean takesOption(String word) {
    int equals = word.indexOf('=');
    int end = equals >= 0 ? equals : word.startsWith("--") ? word.length() : 2;
    EachOption option = spelt(word.substring(0, end));
    if (option == null || (option.argument != Argument.SOURCE && seen.contains(option))) {
      return false;
    }
    seen.add(option);
    if (end < word.length()) {
      String value = word.substring(equals >= 0 ? end + 1 : end);
      return option.argument != Argument.NONE && !value.isEmpty() && takes(option, value);
    }
    return option.argument == Argument.NONE
        ? takes(option, "")
        : words.hasNext() && takes(option, words.next());
  }

  private static @Nullable EachOption spelt(String word) {
    for (EachOption option : EachOption.values()) {
      if (option.spellings().contains(word)) {
        return option;
      }
    }
    return null;
  }

  private boolean takes(EachOption option, String value) {
    try {
      String plain = option.argument == Argument.NUMBER ? Long.valueOf(value).toString() : value;
      return !looksLikeOption(value) && given.add(Map.entry(option, plain));
    } catch (NumberFormatException noNumber) {
      return false;
    }
  }
}
