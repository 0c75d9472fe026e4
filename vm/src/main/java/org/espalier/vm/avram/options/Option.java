package org.espalier.vm.avram.options;

import org.jspecify.annotations.Nullable;

/** The options before the code file. An abbreviation means the first one that it fits. */
public enum Option {
  HELP("-h", "--help", Kind.GENERAL),
  VERSION("-v", "--version", Kind.GENERAL),
  EXTERNAL_LIBRARIES("-e", "--external-libraries", Kind.GENERAL),
  FORCE_TEXT_INPUT("-f", "--force-text-input", Kind.GENERAL),
  JAIL("-j", "--jail", Kind.GENERAL),
  RAW_OUTPUT("-r", "--raw-output", Kind.FILTER),
  CHOICE_OF_OUTPUT("-c", "--choice-of-output", Kind.FILTER),
  LINE_MAP("-l", "--line-map", Kind.FILTER),
  BYTE_TRANSDUCER("-b", "--byte-transducer", Kind.FILTER),
  UNPARAMETERIZED("-u", "--unparameterized", Kind.FILTER),
  QUIET("-q", "--quiet", Kind.PARAMETER),
  ASK_TO_OVERWRITE("-a", "--ask-to-overwrite", Kind.PARAMETER),
  DEFAULT_TO_STDIN("-d", "--default-to-stdin", Kind.PARAMETER),
  MAP_TO_EACH_FILE("-m", "--map-to-each-file", Kind.PARAMETER),
  INTERACTIVE("-i", "--interactive", Kind.PARAMETER),
  STEP("-s", "--step", Kind.PARAMETER),
  PARAMETERIZED("-p", "--parameterized", Kind.PARAMETER),
  TRACE("-t", "--trace", Kind.GENERAL),
  PARALLEL("-P", "--parallel", Kind.FILTER);

  /** The mode that an option asks for. */
  enum Kind {
    GENERAL,
    FILTER,
    PARAMETER
  }

  private final String shortForm;
  public final String longForm;
  final Kind kind;

  Option(String shortForm, String longForm, Kind kind) {
    this.shortForm = shortForm;
    this.longForm = longForm;
    this.kind = kind;
  }

  static @Nullable Option named(String word) {
    for (Option option : values()) {
      if (option.shortForm.equals(word) || option.longForm.startsWith(word)) {
        return option;
      }
    }
    return word.equals("-V") ? VERSION : null;
  }
}
