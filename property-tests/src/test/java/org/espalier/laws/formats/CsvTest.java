package org.espalier.laws.formats;

import static org.espalier.laws.formats.Functions.any;
import static org.espalier.laws.formats.Functions.byCode;
import static org.espalier.laws.formats.Functions.compareJet;
import static org.espalier.laws.formats.Functions.error;
import static org.espalier.laws.formats.Functions.text;
import static org.espalier.laws.formats.Functions.withNoJets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The kernel library reads CSV as FastCSV does, and writes what it can read. */
class CsvTest {
  private static final Tree COMMA = Characters.of(',');

  private static String noise(Random random, int most) {
    StringBuilder noise = new StringBuilder();
    for (int count = random.nextInt(most); count > 0; count--) {
      noise.append(
          any(
              random, "a", "bc", ",", ",", ";", "\"", "\"\"", ",\"", "\",", "\n", "\r", "\r\n", " ",
              "#", "\u00ff"));
    }
    return noise.toString();
  }

  /** The jet keeps its parser from one call to the next, whatever the last one met. */
  @Property(tries = 10_000, seed = "47")
  void theJetDeclinesOrAgrees(@ForAll long seed, @ForAll boolean isEnded) {
    Random random = new Random(seed);
    Tree separator =
        random.nextInt(8) == 0
            ? Characters.of(any(random, ";", " ", "#", "\"", "\u00ff").charAt(0))
            : COMMA;
    Statistics.label("taken")
        .collect(compareJet("read-csv", separator, text(noise(random, 12)), Tree.of(isEnded)))
        .coverage(checker -> checker.check(true).percentage(share -> share > 30));
  }

  @Property(tries = 400, seed = "48")
  void whatIsWrittenReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    ListBuilder fields = new ListBuilder();
    StringJoiner written = new StringJoiner(",");
    for (int count = 2 + random.nextInt(3); count > 0; count--) {
      Tree field = text(noise(random, 4));
      fields.add(field);
      written.add(Text.string(byCode("csv-quote", COMMA, field)));
    }
    Tree expected = Tree.pair(Tree.TRUE, Tree.pair(fields.build(), text("next")));
    Tree source = text(written + any(random, "\n", "\r\n", "\r") + "next");
    assertEquals(expected, withNoJets("read-csv", COMMA, source, Tree.NIL));
    boolean isTaken = compareJet("read-csv", COMMA, source, Tree.NIL);
    assertTrue(isTaken || written.toString().contains("\r"));
    for (int end = 0; end <= written.length(); end++) {
      assertEquals(
          Tree.NIL,
          byCode("read-csv", COMMA, text(written.toString().substring(0, end)), Tree.NIL));
    }
  }

  @Example
  void theJetTakesARecordLongerThanItsBuffer() {
    String field = "x".repeat(20_000);
    assertTrue(
        compareJet("read-csv", COMMA, text(field + ",\"" + field + "\"\"\n\",a\nb"), Tree.NIL));
  }

  @Example
  void anErrorHasItsCauseAndPlace() {
    assertEquals(
        "2: a quote is never closed",
        error(byCode("read-csv", COMMA, text("a,\"b\nc"), Tree.TRUE)));
    assertEquals(
        "5: text follows a field's closing quote",
        error(byCode("read-csv", COMMA, text("a,\"b\"c\n"), Tree.NIL)));
  }
}
