package org.espalier.cli.each;

import static org.espalier.cli.each.EachOption.COMMENTS;
import static org.espalier.cli.each.EachOption.CSV;
import static org.espalier.cli.each.EachOption.ENCODING;
import static org.espalier.cli.each.EachOption.HEADER_LINE;
import static org.espalier.cli.each.EachOption.JSON;
import static org.espalier.cli.each.EachOption.MAX_ERRORS;
import static org.espalier.cli.each.EachOption.NO_HEADER;
import static org.espalier.cli.each.EachOption.ON_ERROR;
import static org.espalier.cli.each.EachOption.OUTPUT;
import static org.espalier.cli.each.EachOption.REJECTS;
import static org.espalier.cli.each.EachOption.SAVE;
import static org.espalier.cli.each.EachOption.SEED;
import static org.espalier.cli.each.EachOption.SEPARATOR;
import static org.espalier.cli.each.EachOption.TO;
import static org.espalier.cli.each.EachOption.TSV;

import java.util.List;
import org.espalier.vm.system.SystemText;
import org.jspecify.annotations.Nullable;

/** Finds the values that an option cannot take, and the options that cannot go together. */
public final class EachMisuse {
  private final EachOptions options;
  private final boolean readsTable;

  private EachMisuse(EachOptions options) {
    this.options = options;
    readsTable = options.has(CSV) || options.has(TSV);
  }

  /** The first thing that is wrong, or null. */
  public static @Nullable String in(EachOptions options) {
    return new EachMisuse(options).first();
  }

  private @Nullable String first() {
    String misuse = ofFormat();
    misuse = misuse != null ? misuse : ofValues();
    misuse = misuse != null ? misuse : ofErrors();
    misuse = misuse != null ? misuse : ofInput();
    misuse = misuse != null ? misuse : ofSeparator();
    return misuse != null || !options.has(OUTPUT) ? misuse : ofOutput();
  }

  private @Nullable String ofFormat() {
    if (options.form().isBlank()) {
      return "FORM is empty";
    }
    if ((options.has(CSV) && options.has(TSV)) || (readsTable && options.has(JSON))) {
      return "give only one of --csv, --tsv and --json";
    }
    return options.has(NO_HEADER) && !readsTable ? "--no-header needs --csv or --tsv" : null;
  }

  private @Nullable String ofValues() {
    for (EachOption option : EachOption.values()) {
      String value = options.text(option);
      List<String> allowed = option.allowed();
      if (value != null && !allowed.isEmpty() && !allowed.contains(value)) {
        int last = allowed.size() - 1;
        String choice = String.join(", ", allowed.subList(0, last)) + " or " + allowed.get(last);
        return option.spellings().get(0) + " takes " + choice + ", not '" + value + "'";
      }
    }
    return null;
  }

  private @Nullable String ofErrors() {
    if ("stop".equals(options.text(ON_ERROR)) && options.skips()) {
      return "--rejects and --max-errors skip bad records, and so cannot go with --on-error stop";
    }
    if (isBelow(0, MAX_ERRORS) || isBelow(0, SEED)) {
      return "--max-errors and --seed must be 0 or more";
    }
    String save = options.text(SAVE);
    if (save != null
        && (options.breaks() || options.has(OUTPUT) || save.equals(options.text(REJECTS)))) {
      return "--save needs a file of its own, and cannot go with -o or --on-error break";
    }
    return null;
  }

  private boolean isBelow(long least, EachOption option) {
    Long number = options.number(option);
    return number != null && number < least;
  }

  private @Nullable String ofInput() {
    if (options.has(HEADER_LINE)
        && (isBelow(1, HEADER_LINE) || options.has(NO_HEADER) || !readsTable)) {
      return "--header-line counts from 1, needs --csv or --tsv, and cannot go with --no-header";
    }
    String comments = options.text(COMMENTS);
    if (comments != null && (comments.isBlank() || hasTwoLines(comments))) {
      return "--comments needs the character with which a comment begins, such as '#'";
    }
    if (options.has(ENCODING) && options.setting(ENCODING) == null) {
      return "there is no encoding '"
          + options.text(ENCODING)
          + "'; some are windows-1252, iso-8859-1, macroman, shift_jis and utf-16le";
    }
    return null;
  }

  /** One character is the usual case, and is spared the lambdas that a stream would load. */
  private static boolean hasTwoLines(String text) {
    return text.length() > 1 && text.lines().count() > 1;
  }

  private @Nullable String ofSeparator() {
    String text = options.setting(SEPARATOR);
    if (text == null) {
      return null;
    }
    if (text.isEmpty()) {
      return "-F needs some text to split at";
    }
    String to = options.text(TO);
    if (options.has(JSON) && !"csv".equals(to) && !"excel".equals(to)) {
      return "-F cannot go with --json, except to write csv or excel";
    }
    return (readsTable || options.has(JSON))
            && (SystemText.encode(text).length > 1 || "\"\r\n".contains(text))
        ? "for CSV or TSV, -F takes one ASCII character, and not a quote or a line end"
        : null;
  }

  private @Nullable String ofOutput() {
    if (options.has(REJECTS)) {
      return "a compiled filter cannot write a rejects file; leave out -o or --rejects";
    }
    if (options.has(ENCODING)) {
      return "a compiled filter reads only UTF-8; leave out --encoding, and put iconv before it";
    }
    if (options.breaks()) {
      return "a compiled filter has no terminal to break on; leave out -o or --on-error break";
    }
    return options.files().isEmpty()
        ? null
        : "-o runs nothing, and its filter reads standard input, so it takes no FILE";
  }
}
