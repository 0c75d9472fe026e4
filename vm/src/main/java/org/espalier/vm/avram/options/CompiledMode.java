package org.espalier.vm.avram.options;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The modes that {@code espalier compile} writes programs for. Such a file is known by its whole
 * preamble, so these options are part of every released file and cannot change.
 */
public enum CompiledMode {
  FILTER(Option.FORCE_TEXT_INPUT, Option.UNPARAMETERIZED),
  STREAM(Option.BYTE_TRANSDUCER, Option.UNPARAMETERIZED),
  FILES(Option.FORCE_TEXT_INPUT, Option.PARAMETERIZED, Option.QUIET);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Option> options;

  CompiledMode(Option... options) {
    this.options = List.of(options);
  }

  public DataFile file(Tree code) {
    return new DataFile(preamble(), code);
  }

  /** Null for anyone else's file. */
  public static @Nullable CompiledMode of(DataFile file) {
    for (CompiledMode mode : values()) {
      if (mode.preamble().equals(file.preamble())) {
        return mode;
      }
    }
    return null;
  }

  /** The options as the preamble spells them. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    for (Option option : options) {
      words.add(option.longForm);
    }
    return words;
  }

  private List<String> preamble() {
    String command = "exec avram " + String.join(" ", words());
    return List.of("!/bin/sh", "\\", command + " \"$0\" \"$@\"");
  }
}
