package org.espalier.lisp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that is chosen for a whole run of the Lisp.
 *
 * @param seed where the common dialect's {@code random} starts, if not at its usual place
 */
public record Settings(Dialect dialect, Set<Mode> modes, @Nullable Long seed) {
  public Settings(Dialect dialect, Set<Mode> modes) {
    this(dialect, modes, null);
  }

  /** As the image takes them. */
  List<String> options() {
    List<String> options = new ArrayList<>();
    for (Mode mode : modes) {
      options.add(mode.option);
    }
    if (dialect == Dialect.COMMON) {
      options.add("common");
    }
    if (seed != null) {
      options.add("seed=".concat(seed.toString()));
    }
    return options;
  }
}
