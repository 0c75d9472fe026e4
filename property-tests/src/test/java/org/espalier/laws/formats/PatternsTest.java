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
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The kernel library's patterns mean what RE2/J's do, and refuse the rest with a cause. */
class PatternsTest {
  private static final String[] ATOMS =
      utf8("a a a b b A k . \\d \\w \\W \\s \\S \\n [ab] [^a] [Aa] [a-c] []a] [^\\W] [a-] [\\d-x] "
              + "[[:alpha:]] [[:^lower:]1] [|(] é É ſ σ Ж [α-ω] [^é] 😀 \\x41 \\x{e9} \\101 \\. \\_ "
              + "\\Qa|\\E \\Q\\E ^ $ \\b \\B \\A \\z (?i) (?s) (?m) (?U) (?-i) (?:) () { } ] {,2} {01}")
          .split(" ");
  private static final String[] REPEATS =
      "* * + + ? ? *? +? ?? {2} {0} {1} {1,} {2,}? {0,2} {1,3}?".split(" ");
  private static final String[] LETTERS =
      (utf8("a,a,a,b,b,A,c,k,K,\u212a,1,_,\n, ,|,é,É,ſ,ς,Σ,ж,😀")
              + ",\u00ff,\u00c3,\u00a9,\u00ed\u00a0\u0080")
          .split(",");
  private static final String[] DAMAGE =
      "\\ ( ) [ ] [^ [: :] - { } , | * ? (? (?P< (?<n> > \\Q \\E \\x \\x{ \\pL \\C \\1 \\8 \\0 9999 \u00ff"
          .split(" ");
  private static final String[] REPLACEMENTS = {
    "", "-", "<$0>", "$1", "[$2$1]", "${1}0", "${n}", "$$1", "$", "$x", "${", "${}", "$01", "${1x}"
  };

  static String pattern(Random random, int size) {
    if (size <= 1) {
      return any(random, ATOMS);
    }
    int left = 1 + random.nextInt(size - 1);
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> pattern(random, left) + pattern(random, size - left);
      case 3 -> pattern(random, left) + "|" + (size == 3 ? "" : pattern(random, size - left));
      case 4 -> any(random, ATOMS) + any(random, REPEATS) + pattern(random, size - 1);
      default ->
          any(random, "(", "(", "(", "(?:", "(?:", "(?i:", "(?P<n>")
              + pattern(random, size - 1)
              + ")"
              + (random.nextInt(4) == 0 ? "" : any(random, REPEATS));
    };
  }

  static boolean allThreeAgree(Random random, String source) {
    StringBuilder subject = new StringBuilder();
    for (int count = random.nextInt(9), kinds = random.nextBoolean() ? 6 : LETTERS.length;
        count > 0;
        count--) {
      subject.append(LETTERS[random.nextInt(kinds)]);
    }
    Tree pattern = text(source);
    Tree text = text(subject.toString());
    compareJet("pattern-replace", pattern, text, text(any(random, REPLACEMENTS)));
    compareJet("pattern-match", pattern, text);
    return compareJet("pattern-matches", pattern, text);
  }

  @Property(tries = 1500, seed = "41")
  void theJetsDeclineOrAgree(@ForAll long seed) {
    Random random = new Random(seed);
    Statistics.label("taken")
        .collect(allThreeAgree(random, pattern(random, 1 + random.nextInt(8))))
        .coverage(checker -> checker.check(true).percentage(share -> share > 75));
  }

  @Property(tries = 1500, seed = "42")
  void aDamagedPatternIsRefusedOrAgreed(@ForAll long seed) {
    Random random = new Random(seed);
    allThreeAgree(random, damaged(random, damaged(random, pattern(random, 3), DAMAGE), DAMAGE));
  }

  @Property(tries = 300, seed = "43")
  void aTextIsPassedOverOnlyForARunThatEveryMatchHas(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder source = new StringBuilder();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      source.append(any(random, "(ab)", "(?:ba)", "(aab|b)", "(?i:ab)", "ba", "(a|bb)", "ab|b"));
      source.append(any(random, "", "", "?", "*", "+", "{2}"));
    }
    allThreeAgree(random, source.toString());
  }

  @Example
  void everyLetterHasTheSameCasesForBoth() {
    String irregular = "\u00b5\u017f\u0345\u03c2\u03d0\u03f4\u1e9e\u1fbe\u2126\u212a\u212b";
    for (char letter = 'A'; letter < 0x530; letter++) {
      char capital = Character.toUpperCase(letter);
      if (Character.isLetter(letter)) {
        Tree pattern = text(utf8("(?i)" + letter));
        Tree text = text(utf8("" + capital + Character.toLowerCase(letter) + irregular));
        // A newer JDK may know a capital that the library does not, and only then may the jet
        // decline.
        assertTrue(
            compareJet("pattern-replace", pattern, text, text(""))
                || byCode("pattern-matches", pattern, text(utf8("" + capital))).tail().isNil(),
            "the jet takes " + letter);
      }
    }
  }

  /** Unicode 16, and so Java 24, has these two capitals. */
  @Example
  void aNewerUnicodeChangesNoMatch() {
    Tree capitals = text(utf8("\ua7cb\ua7dc"));
    for (String source : "(?i)ɤ (?i)ƛ (?i)\\633 (?i)[ƀ-ʯ] (?i)[\\xc0-ʯ]".split(" ", -1)) {
      Tree pattern = text(utf8(source));
      assertEquals(Tree.NIL, byCode("pattern-matches", pattern, capitals).tail());
      compareJet("pattern-matches", pattern, capitals);
    }
  }

  @Example
  void alternativesThatDifferOnlyInIgnoringCaseAreKeptApart() {
    assertTrue(compareJet("pattern-match", text("A.|[Aa]b"), text("ab")));
  }

  @Example
  void theCodeNeedsNoJet() {
    Tree outcome =
        withNoJets("pattern-replace", text("(?i)(\\w+)@(X|y)"), text("a me@x."), text("$2:$1"));
    assertEquals("a x:me.", Text.string(outcome.tail()));
  }

  @Example
  void whatWouldTakeABacktrackerForeverEnds() {
    assertTrue(compareJet("pattern-match", text("(a*)*(a|aa)+b|c"), text("a".repeat(5000) + "c")));
    Tree outcome = byJet("pattern-replace", text("a*b|a"), text("a".repeat(300_000)), text("x"));
    assertEquals("x".repeat(300_000), Text.string(outcome.tail()));
  }

  @Example
  void anAutomatonThatGrowsTooLargeIsGivenUp() {
    Random random = new Random(1);
    StringBuilder noise = new StringBuilder();
    for (int i = 0; i < 40_000; i++) {
      noise.append(any(random, "a", "b"));
    }
    Tree pattern = text("a[ab]{20}c");
    assertEquals(
        Tree.NIL, byJet("pattern-matches", pattern, text(noise + "b".repeat(21) + "c")).tail());
    assertEquals(
        Tree.TRUE, byJet("pattern-matches", pattern, text(noise + "a".repeat(21) + "c")).tail());
  }

  @Example
  void aMatchTooLongToBacktrackIsLeftToTheLibrary() {
    String middle = utf8("é") + "x".repeat(1_100_000);
    Tree pattern = text("<(.*)>|(y)");
    Tree outcome = byJet("pattern-replace", pattern, text("y<" + middle + ">y"), text("[$1$2]"));
    assertEquals("[y][" + middle + "][y]", Text.string(outcome.tail()));
    assertNull(byJet("pattern-match", pattern, text("<" + middle + "\u00ff>")));
  }

  @Example
  void eachLimitIsExact() {
    assertLimit(
        "(?:".repeat(1000) + ")".repeat(1000),
        "(?:".repeat(1001),
        "3000: groups nest more than 1,000 deep");
    assertLimit(
        "()".repeat(1000), "()".repeat(1001), "2000: the pattern has more than 1,000 groups");
    assertLimit("a{1000}", "a{1001}", "1: a count is more than 1,000");
    assertLimit(
        "a{1000}".repeat(50),
        "a{1000}".repeat(50) + "a",
        "351: the pattern has more than 100,000 parts, with its repeats written out");
    assertNull(byJet("pattern-matches", text("((a{1000}){1000}){1000}"), text("a")));
  }

  private static void assertLimit(String within, String beyond, String refusal) {
    assertEquals(Tree.TRUE, byCode("pattern-matches", text(within), text("a")).head());
    assertEquals(refusal, error(byCode("pattern-matches", text(beyond), text("a"))));
    assertNull(byJet("pattern-matches", text(beyond), text("a")));
  }
}
