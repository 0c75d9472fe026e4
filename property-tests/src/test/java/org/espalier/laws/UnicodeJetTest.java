package org.espalier.laws;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.espalier.laws.JetOracle.LIBRARY;
import static org.espalier.laws.JetOracle.NO_JETS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.espalier.generators.Trees;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.matching.Family;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The jets on Unicode text and on rows equal their code, and the code is UTF-8. */
class UnicodeJetTest {

  /** One byte to a char: sequences that are whole, cut off, too long, too large or surrogates. */
  private static final List<String> ODD_BYTES =
      List.of(
          "\303",
          "\251",
          "\342\202",
          "\360\237\230",
          "\300\200",
          "\340\200\200",
          "\364\220\200\200",
          "\364\217\277\277",
          "\355\240\200",
          "\355\262\200",
          "\377");

  /** The first application leaves memos on the operands, which the second uses. */
  private static void compareTwice(Jet jet, Tree argument) {
    if (NO_JETS.declinesOrAgrees(jet.name(), argument)) {
      assertTrue(NO_JETS.declinesOrAgrees(jet.name(), argument), "again, with the memos");
    }
  }

  @Property(tries = 1500, seed = "31")
  void aJetAgreesOnOperandsThatSuitIt(
      @ForAll("jets") Jet jet,
      @ForAll("texts") Tree text,
      @ForAll("pieces") String piece,
      @ForAll("codes") List<Tree> codes,
      @ForAll("ranges") Tree ranges,
      @ForAll("indexes") int index) {
    Tree other = Text.of(piece);
    Tree row = Jets.matching(LIBRARY.function("list->row")).apply(text);
    Tree argument =
        switch (jet.name()) {
          case "character-text" -> codes.get(0);
          case "utf8-encode" -> Lists.of(codes);
          case "utf8-ref" -> Tree.pair(text, Word.of(index));
          case "utf8-slice" -> Tree.pair(text, Tree.pair(Word.of(index / 3), Word.of(index / 2)));
          case "utf8-mismatch" ->
              Tree.pair(Lists.cat(text, other), index % 2 == 0 ? text : Lists.cat(text, text));
          case "utf8-search", "split-at-text" -> Tree.pair(other, text);
          case "range-shift" -> Tree.pair(ranges, codes.get(0));
          case "shift-text" -> Tree.pair(ranges, text);
          case "row-get" -> Tree.pair(index % 3 == 0 ? Texts.plain(row) : row, Word.of(index));
          default -> text;
        };
    Statistics.label(jet.name())
        .collect(jet.apply(argument) == null)
        .coverage(checker -> checker.check(false).percentage(share -> share > 40));
    compareTwice(jet, argument);
  }

  @Property(tries = 1000, seed = "32")
  void aJetDeclinesOrAgreesOnAnyOperands(
      @ForAll("jets") Jet jet, @ForAll("anything") Tree a, @ForAll("anything") Tree b) {
    compareTwice(jet, jet.arity() == 1 ? a : Tree.pair(a, jet.arity() == 2 ? b : Tree.pair(b, b)));
  }

  @Property(tries = 100, seed = "33")
  void theCodeIsUtf8(@ForAll("wellFormed") String string) {
    Tree text = Text.of(string.getBytes(UTF_8));
    Tree codes = Lists.of(string.codePoints().<Tree>mapToObj(Word::of).toList());
    assertEquals(codes, NO_JETS.byCode("utf8-decode", text).value());
    assertEquals(text, NO_JETS.byCode("utf8-encode", codes).value());
  }

  @Property(tries = 200, seed = "34")
  void anyBytesPassThrough(@ForAll("texts") Tree text) {
    assertEquals(
        text, NO_JETS.byCode("utf8-encode", NO_JETS.byCode("utf8-decode", text).value()).value());
  }

  @Provide
  Arbitrary<Jet> jets() {
    return Arbitraries.of(Family.UNICODE.jets());
  }

  @Provide
  Arbitrary<String> wellFormed() {
    return Arbitraries.of("a", "b", "Z", " ", "\t", "\u00e9", "\u0416", "\u20ac", "\ud83d\ude00")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.oneOf(
        wellFormed().map(string -> new String(string.getBytes(UTF_8), ISO_8859_1)),
        Arbitraries.of("a", "aa", " ", "\r\n"),
        Arbitraries.of(ODD_BYTES));
  }

  /** As cells, as a slice of a longer array, or as two runs. */
  @Provide
  Arbitrary<Tree> texts() {
    return Combinators.combine(pieces().list().ofMaxSize(14), Arbitraries.integers().between(0, 3))
        .as(
            (pieces, form) -> {
              String text = String.join("", pieces);
              byte[] bytes = ("\303" + text + "\200\200").getBytes(ISO_8859_1);
              int end = text.length() + 1;
              int cut = form == 1 ? (end + 1) / 2 : end;
              return form == 0
                  ? Text.of(text)
                  : PackedText.of(bytes, 1, cut, PackedText.of(bytes, cut, end));
            });
  }

  @Provide
  Arbitrary<Integer> indexes() {
    return Arbitraries.integers().between(-1, 40);
  }

  @Provide
  Arbitrary<List<Tree>> codes() {
    return Combinators.combine(
            Arbitraries.of(98, 0x80, 0xe9, 0x416, 0x800, 0xdc80, 0xdd00, 0x10000, 0x10fffe),
            Arbitraries.integers().between(-2, 2))
        .<Tree>as((edge, offset) -> Word.of(edge + offset))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  /** Some shifts change the number of bytes, and a few give no code. */
  @Provide
  Arbitrary<Tree> ranges() {
    return Combinators.combine(
            Arbitraries.of(0, 1, -32, 32, -90, 200, 3000, 70_000).list().ofSize(5),
            Arbitraries.integers().between(1, 2))
        .as(
            (shifts, step) -> {
              List<Tree> ranges = new ArrayList<>();
              for (int first : List.of(0x58, 0xe1, 0x410, 0x20a8, 0xdcfb)) {
                Tree rest = Tree.pair(Word.of(step), Word.of(shifts.get(ranges.size())));
                ranges.add(Tree.pair(Word.of(first), Tree.pair(Word.of(first + 10), rest)));
              }
              return Lists.of(ranges);
            });
  }

  @Provide
  Arbitrary<Tree> anything() {
    return Arbitraries.oneOf(
        Trees.upTo(12),
        Texts.inAnyForm(),
        indexes().map(Word::of),
        ranges().map(Lists::reverse),
        codes().map(Lists::of));
  }
}
