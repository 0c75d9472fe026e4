package org.espalier.vm.avram.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.espalier.vm.avram.streams.ByteStrings;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** An item of the program's own command line. */
public sealed interface Parameter {
  File STANDARD_INPUT = new File("-");

  /** The name of an input file. */
  record File(String name) implements Parameter {
    public boolean isStandardInput() {
      return name.equals("-");
    }
  }

  /** An option, as in {@code --keyword=value,value}. */
  record Keyword(String word, List<String> values) implements Parameter {
    /** {@code ((position, longform), (keyword, values))} */
    public Tree at(int position) {
      boolean longForm = word.startsWith("--");
      int dashes = word.startsWith("-") ? 1 : 0;
      return Tree.pair(
          Tree.pair(Naturals.of(position), Tree.of(longForm)),
          Tree.pair(
              Text.of(word.substring(longForm ? 2 : dashes)),
              Text.lines(values.toArray(new String[0]))));
    }
  }

  static List<Parameter> parse(List<String> words) {
    List<Parameter> parameters = new ArrayList<>();
    for (int next = 0; next < words.size(); ) {
      String word = words.get(next++);
      int equals = word.indexOf('=');
      if (equals > 0) {
        String values = word.substring(equals + 1);
        parameters.add(
            new Keyword(
                word.substring(0, equals),
                values.isEmpty() ? List.of() : ByteStrings.split(values, ',')));
      } else if (!word.startsWith("-") || word.equals("-")) {
        parameters.add(new File(word));
      } else if (next < words.size() && isValueList(words.get(next))) {
        String values = words.get(next++);
        parameters.add(
            new Keyword(
                word, ByteStrings.split(values.substring(values.startsWith("=") ? 1 : 0), ',')));
      } else {
        parameters.add(new Keyword(word, List.of()));
      }
    }
    return parameters;
  }

  /** Whether a word after a bare keyword belongs to it, rather than naming a file. */
  private static boolean isValueList(String word) {
    if (word.startsWith("-") || word.contains("=")) {
      return word.startsWith("=");
    }
    boolean likeAFile = word.contains(".") || word.contains("/") || word.startsWith("~");
    return !likeAFile || word.contains(",") || startsWithNumber(word);
  }

  /** Whether C's {@code strtod} would take any of the word. */
  private static boolean startsWithNumber(String word) {
    String rest = word.stripLeading().toLowerCase(Locale.ROOT);
    rest = rest.substring(rest.startsWith("+") || rest.startsWith("-") ? 1 : 0);
    int digit = rest.startsWith(".") ? 1 : 0;
    return rest.startsWith("inf")
        || rest.startsWith("nan")
        || (digit < rest.length() && rest.charAt(digit) >= '0' && rest.charAt(digit) <= '9');
  }
}
