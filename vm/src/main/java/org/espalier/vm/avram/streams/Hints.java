package org.espalier.vm.avram.streams;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.library.Libraries;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What a user can do about an exception that comes from this machine rather than the program. */
public final class Hints {
  private Hints() {}

  static @Nullable String about(Tree message) {
    for (String line : lines(message)) {
      if (line.equals(MachineError.MEMORY_OVERFLOW.text())) {
        return memory();
      }
      if (line.endsWith("unrecognized library")
          || (line.startsWith("unrecognized ") && line.endsWith(" function name"))) {
        return missing(Libraries.lastMissing());
      }
    }
    return null;
  }

  private static @Nullable String missing(Tree names) {
    if (names.isNil()) {
      return null;
    }
    return "the program calls '"
        + Text.string(names.tail())
        + "' of the library '"
        + Text.string(names.head())
        + "'; 'avram -e' lists what is installed";
  }

  public static List<String> lines(Tree message) {
    List<String> lines = new ArrayList<>();
    for (Tree item : Lists.items(message)) {
      lines.add(String.valueOf(Text.string(item)));
    }
    return lines;
  }

  public static String memory() {
    return "if the program is not running away, raise the limit with ESPALIER_MAX_MEMORY, as in 16g";
  }
}
