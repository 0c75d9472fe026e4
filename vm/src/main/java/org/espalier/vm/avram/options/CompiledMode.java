package org.espalier.vm.avram.options;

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

  private List<String> preamble() {
    StringBuilder command = new StringBuilder("exec avram");
    for (Option option : options) {
      command.append(' ').append(option.longForm);
    }
    return List.of("!/bin/sh", "\\", command + " \"$0\" \"$@\"");
  }
}
