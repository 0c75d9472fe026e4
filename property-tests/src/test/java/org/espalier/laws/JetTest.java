package org.espalier.laws;

import static org.espalier.laws.JetOracle.LIBRARY;
import static org.espalier.laws.JetOracle.NO_JETS;
import static org.espalier.laws.JetOracle.byJet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.espalier.generators.Trees;
import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Tier;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.matching.Family;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Pieces;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Each jet equals its code, and the code equals arithmetic. */
class JetTest {

  @Example
  void everyJetMatchesTheLibraryAsItIsCompiledNow() {
    for (Jet jet : Jets.all()) {
      assertSame(
          jet,
          Jets.matching(LIBRARY.function(jet.name())),
          "vm/record-jets must record the code of " + jet.name());
    }
  }

  @Example
  void theNameAloneMatchesNothing() {
    Tree name = Combinator.NOTE.operand(LIBRARY.function("+"), 1);
    assertNull(Jets.matching(Code.note(Combinator.NOTE.operand(LIBRARY.function("-"), 0), name)));
  }

  @Property(tries = 12_000, seed = "21")
  void aJetDeclinesOrAgrees(
      @ForAll("jets") Jet jet,
      @ForAll("operands") Tree a,
      @ForAll("operands") Tree b,
      @ForAll("operands") Tree c) {
    Tree argument = jet.arity() == 1 ? a : Tree.pair(a, jet.arity() == 2 ? b : Tree.pair(b, c));
    Statistics.label("declined")
        .collect(!NO_JETS.declinesOrAgrees(jet.name(), argument))
        .coverage(checker -> checker.check(false).percentage(share -> share > 20));
  }

  @Property(tries = 6000, seed = "24")
  void aJetOnTextDeclinesOrAgrees(
      @ForAll("onText") String name,
      @ForAll("texts") Tree a,
      @ForAll("texts") Tree b,
      @ForAll int count) {
    Tree first =
        switch (name) {
          case "take", "drop" -> Word.of(count % 90);
          case "split" -> a.isNil() ? a : a.head();
          case "join" -> count % 2 == 0 ? Text.of("\n") : a;
          default -> a;
        };
    Tree argument =
        switch (name) {
          case "length", "string-hash", "string->integer" -> a;
          case "string-concat" -> Lists.of(a, b, a);
          case "char->integer" -> a.isNil() ? a : a.head();
          case "join" -> Tree.pair(first, Pieces.of(b, '\n'));
          case "lexicon-get" ->
              Tree.pair(
                  NO_JETS
                      .byCode("lexicon-put", Tree.pair(Tree.NIL, Tree.pair(Text.of("a"), a)))
                      .value(),
                  count % 2 == 0 ? Text.of("a") : b);
          case "string<=?" -> Tree.pair(Lists.cat(b, a), Lists.cat(b, b));
          default -> Tree.pair(first, b);
        };
    Statistics.label(name)
        .collect(!NO_JETS.declinesOrAgrees(name, argument))
        .coverage(checker -> checker.check(false).percentage(share -> share > 30));
  }

  /**
   * Compiled code passes integers unboxed, and must fall back on the code in the middle of a sum.
   */
  @Property(tries = 1500, seed = "25")
  void compiledCallsOfJetsAgree(
      @ForAll("jets") Jet outer,
      @ForAll("jets") Jet inner,
      @ForAll("operands") Tree a,
      @ForAll("operands") Tree b) {
    Tree nested = call(inner, Code.LEFT, Code.RIGHT);
    Tree code =
        call(outer, Code.conditional(nested, nested, Code.constant(Word.of(7))), Code.RIGHT);
    Tree argument = Tree.pair(a, b);
    assertEquals(
        new Run().withJets(JetMode.OFF).apply(code, argument),
        new Run().inTier(Tier.COMPILER).apply(code, argument));
  }

  private static Tree call(Jet jet, Tree first, Tree second) {
    Tree operands = Code.couple(first, jet.arity() == 2 ? second : Code.couple(second, first));
    return Code.compose(LIBRARY.function(jet.name()), jet.arity() == 1 ? first : operands);
  }

  @Provide
  Arbitrary<String> onText() {
    return Arbitraries.of(
        "length",
        "take",
        "drop",
        "span-until",
        "span-while",
        "split",
        "join",
        "string-concat",
        "reverse-onto",
        "string<=?",
        "lexicon-get",
        "string-hash",
        "string->integer",
        "char->integer");
  }

  @Provide
  Arbitrary<Tree> texts() {
    return Texts.mixed();
  }

  @Property(tries = 400, seed = "22")
  void theCodeIsArithmetic(@ForAll("integers") BigInteger a, @ForAll("integers") BigInteger b) {
    Tree both = Tree.pair(Word.of(a), Word.of(b));
    assertEquals(Word.of(a.add(b)), NO_JETS.byCode("+", both).value());
    assertEquals(Word.of(a.subtract(b)), NO_JETS.byCode("-", both).value());
    assertEquals(Word.of(a.multiply(b)), NO_JETS.byCode("*", both).value());
    assertEquals(Tree.of(a.compareTo(b) < 0), NO_JETS.byCode("<", both).value());
    assertEquals(Tree.of(a.bitLength() < 31), NO_JETS.byCode("signed-31?", Word.of(a)).value());
    assertEquals(Text.of(a.toString()), NO_JETS.byCode("integer->string", Word.of(a)).value());
    assertEquals(Word.of(a), NO_JETS.byCode("string->integer", Text.of(a.toString())).value());
    if (b.signum() != 0) {
      assertEquals(Word.of(a.divide(b)), NO_JETS.byCode("quotient", both).value());
      assertEquals(Word.of(a.remainder(b)), NO_JETS.byCode("remainder", both).value());
    }
  }

  @Property(tries = 200, seed = "23")
  void tablesAreMapsInEitherForm(@ForAll("keys") List<Long> keys) {
    Map<Long, Tree> model = new HashMap<>();
    Tree packed = Tree.NIL;
    Tree plain = Tree.NIL;
    for (long key : keys) {
      Tree entry = Tree.pair(Word.of(key), Word.of(model.size()));
      model.put(key, entry.tail());
      packed = byJet("table-put", Tree.pair(packed, entry));
      plain = NO_JETS.byCode("table-put", Tree.pair(plain, entry)).value();
    }
    assertEquals(plain, packed);
    for (long key : keys) {
      for (long wanted : List.of(key, -key, key / 2)) {
        Tree found = byJet("table-get", Tree.pair(plain, Word.of(wanted)));
        assertNotNull(found);
        assertEquals(model.getOrDefault(wanted, Tree.NIL), found);
        assertEquals(
            found, NO_JETS.byCode("table-get", Tree.pair(packed, Word.of(wanted))).value());
      }
    }
  }

  /** The other families have tests of their own, with operands that suit them. */
  @Provide
  Arbitrary<Jet> jets() {
    return Arbitraries.of(Family.CORE.jets());
  }

  /** Many are at the edge of a power of two. */
  @Provide
  Arbitrary<BigInteger> integers() {
    Arbitrary<BigInteger> edges =
        Combinators.combine(
                Arbitraries.of(14, 15, 30, 31, 32, 61, 62, 63, 64, 80),
                Arbitraries.integers().between(-2, 2),
                Arbitraries.of(1, -1))
            .as(
                (bits, offset, sign) ->
                    BigInteger.TWO
                        .pow(bits)
                        .add(BigInteger.valueOf(offset))
                        .multiply(BigInteger.valueOf(sign)));
    return Arbitraries.oneOf(
        edges,
        Arbitraries.integers().map(BigInteger::valueOf),
        Arbitraries.integers().between(-20, 20).map(BigInteger::valueOf));
  }

  @Provide
  Arbitrary<List<Long>> keys() {
    return integers()
        .filter(key -> key.abs().bitLength() < 63)
        .map(BigInteger::longValue)
        .list()
        .ofMaxSize(40);
  }

  /** Integers and tables, packed and plain, parts of them, and trees that only look like them. */
  @Provide
  Arbitrary<Tree> operands() {
    Arbitrary<Tree> words = integers().map(Word::of);
    Arbitrary<Tree> tables =
        keys()
            .flatMap(keys -> Arbitraries.of("table-put", "store-put").map(put -> table(put, keys)));
    Arbitrary<Tree> wellFormed = Arbitraries.oneOf(words, words, tables, words.map(JetTest::box));
    return Arbitraries.oneOf(
        words,
        wellFormed,
        wellFormed.map(Texts::plain),
        Arbitraries.oneOf(
            Trees.upTo(12),
            Trees.listsOf(Arbitraries.of(Tree.NIL, Tree.TRUE))
                .map(bits -> Tree.pair(Tree.NIL, bits)),
            tables.map(table -> table.isNil() ? table : table.tail().head()),
            tables.map(table -> Tree.pair(Tree.TRUE, Tree.pair(table, table)))));
  }

  private static Tree table(String put, List<Long> keys) {
    Tree table = Tree.NIL;
    for (long key : keys) {
      table = byJet(put, Tree.pair(table, Tree.pair(Word.of(key), Word.of(key / 3))));
    }
    return table;
  }

  private static Tree box(Tree key) {
    return new Run().valueOf(LIBRARY.function("box"), Tree.pair(key, Tree.pair(Tree.TRUE, key)));
  }
}
