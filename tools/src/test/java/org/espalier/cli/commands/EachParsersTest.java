package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.espalier.cli.each.EachOption;
import org.espalier.cli.each.EachOptions;
import org.espalier.cli.each.QuickParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The quick parser of {@code each} against picocli, for which it stands in. */
class EachParsersTest {
  private static final List<String> VALUES =
      List.of(
          "csv", "skip", "2", "+02", "-1", "", "-", "--", "=", "a=b", "h", "\"x\"", "utf-8", "@x",
          "--csv");

  private static EachOptions byPicocli(List<String> words) {
    EachCommand command = new EachCommand();
    new CommandLine(command).setExpandAtFiles(false).parseArgs(words.toArray(new String[0]));
    return command.options();
  }

  @Test
  void onlyPlainCommandLinesGoWithoutPicocli() {
    assertEquals(
        new EachOptions(
            "t",
            List.of("in"),
            List.of(Map.entry(EachOption.CSV, ""), Map.entry(EachOption.TO, "json"))),
        QuickParser.parse(List.of("--csv", "t", "--to", "json", "in")));
    assertNull(QuickParser.parse(List.of("--csv", "--json", "t")));
    assertNull(QuickParser.parse(List.of("--end", "--csv", "t")));
    assertNull(QuickParser.parse(List.of("t", "--help")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--csv --header-line 3 --comments # --encoding latin-1 t a - b",
        "--begin a --load b --begin c --end d --end e t",
        "-F: --to=csv --max-errors=5 --rejects bad --seed 7 --no-warnings t",
        "--tsv --no-header --parallel --on-error skip --save job -- t -file",
        "--json -o out t"
      })
  void aUsualLineIsTakenAndReadAlike(String line) {
    List<String> words = List.of(line.split(" "));
    assertNotNull(QuickParser.parse(words));
    assertEquals(byPicocli(words), QuickParser.parse(words));
  }

  @Test
  void whateverIsTakenIsReadAlike() {
    Random random = new Random(1);
    int taken = 0;
    for (int i = 0; i < 5000; i++) {
      List<String> words = commandLine(random);
      EachOptions quick = QuickParser.parse(words);
      if (quick != null) {
        taken++;
        assertEquals(byPicocli(words), quick, words.toString());
      }
    }
    assertTrue(taken > 500, "only " + taken + " were taken");
  }

  private static List<String> commandLine(Random random) {
    List<String> words = new ArrayList<>();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      String option = oneOf(oneOf(List.of(EachOption.values()), random).spellings(), random);
      String value = oneOf(VALUES, random);
      List<List<String>> ways =
          List.of(
              List.of(option),
              List.of(option, value),
              List.of(option + "=" + value),
              List.of(option + value),
              List.of(value));
      words.addAll(oneOf(ways, random));
    }
    words.add(random.nextBoolean() ? 0 : words.size(), "t");
    return words;
  }

  private static <T> T oneOf(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
