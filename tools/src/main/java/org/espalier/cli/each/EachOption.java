package org.espalier.cli.each;

import java.util.List;
import java.util.Locale;

/**
 * The options of {@code each}, in the order of its help. A row here is all that the parsers, the
 * help, the manual and the completion need. The job gets each option that is given under the name
 * of its constant, as {@code header-line}, and {@code common/each/options.k} says what it means.
 */
public enum EachOption {
  BEGIN("--begin", Argument.SOURCE, "FORM", "Evaluate this first."),
  LOAD("--load", Argument.SOURCE, "FILE", "Load this first."),
  END(
      "--end",
      Argument.SOURCE,
      "FORM",
      "Evaluate this last, and print its value in place of the records' values."),
  SEPARATOR("-F", Argument.TEXT, "SEP", "Split at this text, and not at blanks."),
  CSV("--csv", "Read CSV, with a header."),
  TSV("--tsv", "Read CSV that has tabs for commas."),
  NO_HEADER("--no-header", "Take the first row of CSV or TSV for a record."),
  HEADER_LINE(
      "--header-line",
      Argument.NUMBER,
      "N",
      "The header is on this line, and what is above it is passed over."),
  COMMENTS("--comments", Argument.TEXT, "CHAR", "Pass over the lines that begin with this."),
  ENCODING(
      "--encoding",
      Argument.TEXT,
      "NAME",
      "The input's encoding, such as windows-1252. The output is UTF-8."),
  JSON("--json", "Read a sequence of JSON values."),
  TO(
      "--to",
      Argument.TEXT,
      "FORMAT",
      "Write text, csv, tsv, json or excel, and not the input's format.",
      "text csv tsv json excel"),
  ON_ERROR(
      "--on-error",
      Argument.TEXT,
      "ACTION",
      "At a bad record: stop, which is the default; skip; or break.",
      "stop skip break"),
  REJECTS("--rejects", Argument.TEXT, "FILE", "Skip bad records to this file."),
  MAX_ERRORS("--max-errors", Argument.NUMBER, "N", "Skip at most N bad records."),
  PARALLEL("--parallel", "Use all cores, for a FORM that changes nothing."),
  SAVE(
      "--save",
      Argument.TEXT,
      "JOB",
      "Where it would stop, or on SIGTERM, save the job for resume."),
  NO_WARNINGS("--no-warnings", "Say nothing of guesses and of likely slips."),
  SEED("--seed", Argument.NUMBER, "N", "Start random here."),
  OUTPUT("-o --output", Argument.TEXT, "OUT", "Run nothing, and write the filter as virtual code.");

  /** What follows an option. */
  public enum Argument {
    NONE,
    TEXT,
    NUMBER,

    /** Lisp, or a file of it. Only such an option may be repeated, and it is not a setting. */
    SOURCE
  }

  public final Argument argument;
  public final String label;
  public final String description;
  private final String spellings;
  private final String allowed;

  EachOption(String spellings, String description) {
    this(spellings, Argument.NONE, "", description);
  }

  EachOption(String spellings, Argument argument, String label, String description) {
    this(spellings, argument, label, description, "");
  }

  /** The spellings, and the values that are allowed, have spaces between them. */
  EachOption(
      String spellings, Argument argument, String label, String description, String allowed) {
    this.spellings = spellings;
    this.argument = argument;
    this.label = label;
    this.description = description;
    this.allowed = allowed;
  }

  public List<String> spellings() {
    return List.of(spellings.split(" "));
  }

  /** Empty if any value will do. */
  List<String> allowed() {
    return allowed.isEmpty() ? List.of() : List.of(allowed.split(" "));
  }

  String settingName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
