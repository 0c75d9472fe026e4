package org.espalier.laws.formats;

import static org.espalier.laws.formats.Functions.any;
import static org.espalier.laws.formats.Functions.byCode;
import static org.espalier.laws.formats.Functions.byJet;
import static org.espalier.laws.formats.Functions.compareJet;
import static org.espalier.laws.formats.Functions.damaged;
import static org.espalier.laws.formats.Functions.error;
import static org.espalier.laws.formats.Functions.text;
import static org.espalier.laws.formats.Functions.utf8;
import static org.espalier.laws.formats.Functions.withNoJets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.espalier.generators.Trees;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The kernel library reads JSON as Jackson does, and writes what it can read. */
class JsonTest {
  private static final String[] WORDS =
      "true false null 0 -0 7 -12 1.5 0.10 1e5 2E-3 -1.0e+10 12345678901234567890".split(" ");
  private static final String[] PIECES =
      utf8("a|b|key| |,|}|é|😀|\\n|\\\"|\\\\|\\/|\\b|\\u0000|\\u00e9|\\u20AC|\\ud83d\\ude00|\u007f")
          .split("\\|");
  private static final String[] DAMAGE =
      ("\"|\\|,|:|[|]|{|}|-|+|.|e|0|x| |\n|\t|\f|\0|/|'|NaN|\\u|\\ud83d|\\udc00|\u00ff|\u00c3|\u00c0\u0080|"
              + "\u00ed\u00a0\u0080|\u00ef\u00bb\u00bf|\u00f7\u00bf\u00bf\u00bf")
          .split("\\|");

  static String value(Random random, int depth) {
    int kind = random.nextInt(depth == 0 ? 2 : 5);
    if (kind < 2) {
      return kind == 0 ? any(random, WORDS) : string(random);
    }
    StringJoiner items =
        kind == 2 ? new StringJoiner(",", "[", "]") : new StringJoiner(",", "{", "}");
    for (int count = random.nextInt(4); count > 0; count--) {
      String key = kind == 2 ? "" : blanks(random) + string(random) + blanks(random) + ":";
      items.add(key + blanks(random) + value(random, depth - 1) + blanks(random));
    }
    return items.toString();
  }

  private static String string(Random random) {
    StringBuilder string = new StringBuilder("\"");
    for (int count = random.nextInt(4); count > 0; count--) {
      string.append(any(random, PIECES));
    }
    return string + "\"";
  }

  private static String blanks(Random random) {
    return any(random, "", "", "", " ", "\r\n\t");
  }

  @Property(tries = 2000, seed = "43")
  void theJetTakesCleanValues(@ForAll long seed) {
    Random random = new Random(seed);
    Tree text = text(blanks(random) + value(random, 3) + any(random, "", "\n", " x", "\n{"));
    Statistics.label("taken")
        .collect(compareJet("read-json", text, Tree.TRUE))
        .coverage(checker -> checker.check(true).percentage(share -> share > 90));
  }

  @Property(tries = 5000, seed = "44")
  void damagedTextIsRefusedOrAgreed(@ForAll long seed, @ForAll boolean isEnded) {
    Random random = new Random(seed);
    String source = damaged(random, value(random, random.nextInt(3)), DAMAGE);
    int end = random.nextBoolean() ? source.length() : random.nextInt(source.length() + 1);
    compareJet("read-json", text(source.substring(0, end)), Tree.of(isEnded));
  }

  /** The jet goes on with the same parser if it is given what it left. */
  @Property(tries = 1000, seed = "49")
  void aSequenceIsReadAsEachValueWouldBeAlone(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder source = new StringBuilder();
    for (int count = 0; count < 4; count++) {
      source.append(value(random, 1)).append(any(random, "", " ", "\n", "\r\n"));
    }
    Tree rest = text(damaged(random, source.toString(), DAMAGE));
    while (true) {
      compareJet("read-json", rest, Tree.TRUE);
      Tree outcome = byCode("read-json", rest, Tree.TRUE);
      if (outcome.isNil() || outcome.head().isNil()) {
        return;
      }
      rest = byCode("drop", Word.of(random.nextInt(4) / 3), outcome.tail().tail());
    }
  }

  @Property(tries = 150, seed = "45")
  void everyStartOfAValueAsksForMore(@ForAll long seed) {
    String source = value(new Random(seed), 2);
    for (int end = 0; end < source.length(); end++) {
      assertEquals(Tree.NIL, byCode("read-json", text(source.substring(0, end)), Tree.NIL));
    }
  }

  @Property(tries = 200, seed = "46")
  void whatIsWrittenReadsBack(@ForAll long seed) {
    Tree read = withNoJets("read-json", text(value(new Random(seed), 3)), Tree.TRUE);
    assertEquals(read, byCode("read-json", byCode("json-text", read.tail().head()), Tree.TRUE));
  }

  @Property(tries = 1000, seed = "50")
  void theJetsOnTreesTakeAnyValue(@ForAll long seed) {
    Random random = new Random(seed);
    Tree value = read(value(random, 2)).tail().head();
    assertTrue(compareJet("json-text", value));
    compareJet("json-field", value, Text.of(any(random, "", "a", "b", "key")));
  }

  @Property(tries = 1000, seed = "51")
  void theJetsOnTreesDeclineWhatTheCodeCannotTake(
      @ForAll("trees") Tree contents, @ForAll long seed) {
    Tree value =
        Tree.pair(
            Characters.of(any(new Random(seed), "{", "[", "\"", "0", "t", "x").charAt(0)),
            contents);
    Tree written = byJet("json-text", value);
    if (written != null) {
      assertEquals(byCode("json-text", value), written);
    }
    Tree found = byJet("json-field", value, Tree.NIL);
    if (found != null) {
      assertEquals(byCode("json-field", value, Tree.NIL), found);
    }
  }

  @Provide
  Arbitrary<Tree> trees() {
    return Trees.upTo(8);
  }

  @Example
  void everyByteIsWrittenAlike() {
    for (int code = 0; code < 256; code++) {
      assertTrue(compareJet("json-text", text("\"" + (char) code)));
    }
  }

  @Example
  void aPathTakesTheLastOfARepeatedKey() {
    Tree object = read("{\"a\":1,\"b\":2,\"a\":[3,4]}").tail().head();
    Tree item = byCode("json-item", byCode("json-field", object, text("a")), Word.of(1));
    assertEquals("4", Text.string(byCode("json-text", item)));
    assertEquals(Tree.NIL, byCode("json-field", object, text("c")));
  }

  @Example
  void eachLimitIsExact() {
    assertEquals(Tree.TRUE, read("[".repeat(10_000) + "]".repeat(10_000)).head());
    assertEquals(
        "10000: arrays and objects nest more than 10,000 deep", error(read("[".repeat(10_001))));
    assertEquals(Tree.TRUE, read("-" + "1".repeat(100_000)).head());
    assertEquals(
        "1: a number has more than 100,000 digits", error(read("[" + "1".repeat(100_001) + "]")));
  }

  private static Tree read(String source) {
    compareJet("read-json", text(source), Tree.TRUE);
    return byCode("read-json", text(source), Tree.TRUE);
  }
}
