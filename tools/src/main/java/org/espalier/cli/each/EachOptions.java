package org.espalier.cli.each;

import static org.espalier.cli.each.EachOption.ENCODING;
import static org.espalier.cli.each.EachOption.END;
import static org.espalier.cli.each.EachOption.LOAD;
import static org.espalier.cli.each.EachOption.MAX_ERRORS;
import static org.espalier.cli.each.EachOption.NO_WARNINGS;
import static org.espalier.cli.each.EachOption.ON_ERROR;
import static org.espalier.cli.each.EachOption.OUTPUT;
import static org.espalier.cli.each.EachOption.REJECTS;
import static org.espalier.cli.each.EachOption.SEPARATOR;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.espalier.lisp.EachJob;
import org.espalier.lisp.Mode;
import org.espalier.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * A command line of {@code each}, whichever parser has read it.
 *
 * @param given the options in their order, with a number in decimal and the empty string for a flag
 */
public record EachOptions(
    String form, List<String> files, List<Map.Entry<EachOption, String>> given) {
  boolean has(EachOption option) {
    return !all(option).isEmpty();
  }

  List<String> all(EachOption option) {
    List<String> values = new ArrayList<>();
    for (Map.Entry<EachOption, String> entry : given) {
      if (entry.getKey() == option) {
        values.add(entry.getValue());
      }
    }
    return values;
  }

  @Nullable String text(EachOption option) {
    List<String> values = all(option);
    return values.isEmpty() ? null : values.get(0);
  }

  @Nullable Long number(EachOption option) {
    String digits = text(option);
    return digits == null ? null : Long.valueOf(digits);
  }

  /** The value as the job gets it. Null also for an encoding that does not exist. */
  @Nullable String setting(EachOption option) {
    String text = text(option);
    // A tab is hard to type, and awk spells it so.
    if (option == SEPARATOR && "\\t".equals(text)) {
      return "\t";
    }
    return option == ENCODING && text != null ? charsetNamed(text) : text;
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

  boolean breaks() {
    return "break".equals(text(ON_ERROR));
  }

  boolean skips() {
    return "skip".equals(text(ON_ERROR)) || has(REJECTS) || has(MAX_ERRORS);
  }

  Set<Mode> modes() {
    return has(NO_WARNINGS) ? EnumSet.of(Mode.NO_WARNINGS) : EnumSet.noneOf(Mode.class);
  }

  List<String> inputs() {
    return files.isEmpty() ? List.of("-") : files;
  }

  /** Reads the files that are to be loaded. */
  EachJob job() {
    List<Source> first = new ArrayList<>();
    List<Source> last = new ArrayList<>();
    List<Map.Entry<String, String>> settings = new ArrayList<>();
    for (Map.Entry<EachOption, String> entry : given) {
      EachOption option = entry.getKey();
      if (option == LOAD) {
        first.add(Source.read(entry.getValue()));
      } else if (option.argument == EachOption.Argument.SOURCE) {
        (option == END ? last : first).add(Source.of(option.spellings().get(0), entry.getValue()));
      } else {
        settings.add(Map.entry(option.settingName(), Objects.requireNonNull(setting(option))));
      }
    }
    for (String input : has(OUTPUT) ? files : inputs()) {
      settings.add(Map.entry("input", input));
    }
    return new EachJob(first, Source.of("FORM", form), last, settings);
  }
}
