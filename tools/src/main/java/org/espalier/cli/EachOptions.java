package org.espalier.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.lisp.EachJob;
import org.espalier.lisp.Mode;
import org.espalier.source.Source;
import org.espalier.vm.system.SystemText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of {@code each}. Picocli fills it in, unless {@link #ofPlain} can. */
final class EachOptions {
  @Parameters(index = "0", paramLabel = "FORM", description = "Lisp of the common dialect.")
  String form = "";

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "The input, which may be gzip or UTF-16. None, or -, is standard input.")
  List<String> files = new ArrayList<>();

  @Option(names = "--begin", paramLabel = "FORM", description = "Evaluate this first.")
  List<String> begins = new ArrayList<>();

  @Option(names = "--load", paramLabel = "FILE", description = "Load this first.")
  List<String> loads = new ArrayList<>();

  @Option(
      names = "--end",
      paramLabel = "FORM",
      description = "Evaluate this last, and print its value in place of the records' values.")
  List<String> ends = new ArrayList<>();

  @Option(names = "-F", paramLabel = "SEP", description = "Split at this text, and not at blanks.")
  @Nullable String separator;

  @Option(names = "--csv", description = "Read CSV, with a header.")
  boolean csv;

  @Option(names = "--tsv", description = "Read CSV that has tabs for commas.")
  boolean tsv;

  @Option(names = "--no-header", description = "Take the first row of CSV or TSV for a record.")
  boolean noHeader;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      description = "The header is on this line, and what is above it is passed over.")
  @Nullable Long headerLine;

  @Option(
      names = "--comments",
      paramLabel = "CHAR",
      description = "Pass over the lines that begin with this.")
  @Nullable String comments;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding, such as windows-1252. The output is UTF-8.")
  @Nullable String encoding;

  @Option(names = "--json", description = "Read a sequence of JSON values.")
  boolean json;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "Write text, csv, tsv, json or excel, and not the input's format.")
  @Nullable String to;

  @Option(
      names = "--on-error",
      paramLabel = "ACTION",
      description = "At a bad record: stop, which is the default; skip; or break.")
  @Nullable String onError;

  @Option(names = "--rejects", paramLabel = "FILE", description = "Skip bad records to this file.")
  @Nullable String rejects;

  @Option(names = "--max-errors", paramLabel = "N", description = "Skip at most N bad records.")
  @Nullable Long maxErrors;

  @Option(names = "--parallel", description = "Use all cores, for a FORM that changes nothing.")
  boolean parallel;

  @Option(
      names = "--save",
      paramLabel = "JOB",
      description = "Where it would stop, or on SIGTERM, save the job for resume.")
  @Nullable String save;

  @Option(names = "--no-warnings", description = "Say nothing of guesses and of likely slips.")
  boolean noWarnings;

  @Option(names = "--seed", paramLabel = "N", description = "Start random here.")
  @Nullable Long seed;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Run nothing, and write the filter as virtual code.")
  @Nullable String output;

  /** For each --begin and --load, in order, which of the two it is. */
  final List<Boolean> isLoad = new ArrayList<>();

  /** The options of a usual command line, without the time that picocli takes to load; or null. */
  static @Nullable EachOptions ofPlain(List<String> words) {
    EachOptions options = new EachOptions();
    List<String> given = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("-")) {
        options.files.add(word);
      } else if (given.contains(word)
          || !(options.takes(word) || (rest.hasNext() && options.takes(word, rest.next())))) {
        return null;
      } else {
        given.add(word);
      }
    }
    if (options.files.isEmpty()) {
      return null;
    }
    options.form = options.files.remove(0);
    return options.misuse() == null ? options : null;
  }

  private boolean takes(String flag) {
    switch (flag) {
      case "--csv" -> csv = true;
      case "--tsv" -> tsv = true;
      case "--no-header" -> noHeader = true;
      case "--json" -> json = true;
      case "--parallel" -> parallel = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean takes(String option, String value) {
    switch (option) {
      case "--begin", "--load" -> {
        isLoad.add(option.equals("--load"));
        (option.equals("--load") ? loads : begins).add(value);
      }
      case "--end" -> ends.add(value);
      case "-F" -> separator = value;
      case "--to" -> to = value;
      case "--on-error" -> onError = value;
      case "--rejects" -> rejects = value;
      default -> {
        return false;
      }
    }
    return !value.startsWith("-");
  }

  boolean breaks() {
    return "break".equals(onError);
  }

  boolean skips() {
    return "skip".equals(onError) || rejects != null || maxErrors != null;
  }

  Set<Mode> modes() {
    return noWarnings ? EnumSet.of(Mode.NO_WARNINGS) : EnumSet.noneOf(Mode.class);
  }

  List<String> inputs() {
    return files.isEmpty() ? List.of("-") : files;
  }

  /** What is wrong with these options together, or null. */
  @Nullable String misuse() {
    if (form.isBlank()) {
      return "FORM is empty";
    }
    if ((csv ? 1 : 0) + (tsv ? 1 : 0) + (json ? 1 : 0) > 1) {
      return "give only one of --csv, --tsv and --json";
    }
    if (noHeader && !csv && !tsv) {
      return "--no-header needs --csv or --tsv";
    }
    if (to != null && !List.of("text", "csv", "tsv", "json", "excel").contains(to)) {
      return "--to takes text, csv, tsv, json or excel, not '" + to + "'";
    }
    if (onError != null && !List.of("stop", "skip", "break").contains(onError)) {
      return "--on-error takes stop, skip or break, not '" + onError + "'";
    }
    if ("stop".equals(onError) && skips()) {
      return "--rejects and --max-errors skip bad records, and so cannot go with --on-error stop";
    }
    if ((maxErrors != null && maxErrors < 0) || (seed != null && seed < 0)) {
      return "--max-errors and --seed must be 0 or more";
    }
    if (save != null && (breaks() || output != null || save.equals(rejects))) {
      return "--save needs a file of its own, and cannot go with -o or --on-error break";
    }
    String aboutInput = misuseOfInput();
    return aboutInput != null || output == null ? aboutInput : misuseOfOutput();
  }

  private @Nullable String misuseOfInput() {
    if (headerLine != null && (headerLine < 1 || noHeader || !(csv || tsv))) {
      return "--header-line counts from 1, needs --csv or --tsv, and cannot go with --no-header";
    }
    if (comments != null && (comments.isBlank() || comments.lines().count() > 1)) {
      return "--comments needs the character with which a comment begins, such as '#'";
    }
    if (encoding != null && charsetNamed(encoding) == null) {
      return "there is no encoding '"
          + encoding
          + "'; some are windows-1252, iso-8859-1, macroman, shift_jis and utf-16le";
    }
    return separator == null ? null : misuseOf(unescaped(separator));
  }

  /** Python's spelling, such as latin-1, is taken too. */
  private static @Nullable String charsetNamed(String name) {
    for (String spelling : List.of(name, name.replace("-", ""))) {
      if (spelling.matches("\\p{Alnum}[-\\w.:+]*") && Charset.isSupported(spelling)) {
        return Charset.forName(spelling).name();
      }
    }
    return null;
  }

  private @Nullable String misuseOf(String text) {
    if (text.isEmpty()) {
      return "-F needs some text to split at";
    }
    if (json && !"csv".equals(to) && !"excel".equals(to)) {
      return "-F cannot go with --json, except to write csv or excel";
    }
    return (csv || tsv || json) && (SystemText.encode(text).length > 1 || "\"\r\n".contains(text))
        ? "for CSV or TSV, -F takes one ASCII character, and not a quote or a line end"
        : null;
  }

  private @Nullable String misuseOfOutput() {
    if (rejects != null) {
      return "a compiled filter cannot write a rejects file; leave out -o or --rejects";
    }
    if (encoding != null) {
      return "a compiled filter reads only UTF-8; leave out --encoding, and put iconv before it";
    }
    if (breaks()) {
      return "a compiled filter has no terminal to break on; leave out -o or --on-error break";
    }
    return files.isEmpty()
        ? null
        : "-o runs nothing, and its filter reads standard input, so it takes no FILE";
  }

  /** A tab is hard to type, and awk spells it so. */
  private static String unescaped(String text) {
    return text.equals("\\t") ? "\t" : text;
  }

  /** Reads the files that are to be loaded. */
  EachJob job() {
    List<Source> first = new ArrayList<>();
    Iterator<String> nextLoad = loads.iterator();
    Iterator<String> nextBegin = begins.iterator();
    for (boolean load : isLoad) {
      first.add(load ? Source.read(nextLoad.next()) : Source.of("--begin", nextBegin.next()));
    }
    List<Source> last = new ArrayList<>();
    for (String end : ends) {
      last.add(Source.of("--end", end));
    }
    return new EachJob(first, Source.of("FORM", form), last, choices());
  }

  private List<Map.Entry<String, String>> choices() {
    List<Map.Entry<String, String>> choices = new ArrayList<>();
    choose(choices, "from", csv ? "csv" : tsv ? "tsv" : json ? "json" : null);
    choose(choices, "to", to);
    choose(choices, "separator", separator == null ? null : unescaped(separator));
    choose(choices, "no-header", noHeader ? "" : null);
    choose(choices, "header-line", headerLine == null ? null : headerLine.toString());
    choose(choices, "comments", comments);
    choose(choices, "encoding", encoding == null ? null : charsetNamed(encoding));
    choose(choices, "parallel", parallel ? "" : null);
    choose(choices, "rejects", rejects);
    choose(
        choices,
        "skip",
        maxErrors != null ? maxErrors.toString() : skips() && !breaks() ? "" : null);
    for (String input : output == null ? inputs() : files) {
      choose(choices, "input", input);
    }
    return choices;
  }

  private static void choose(
      List<Map.Entry<String, String>> choices, String name, @Nullable String value) {
    if (value != null) {
      choices.add(Map.entry(name, value));
    }
  }
}
