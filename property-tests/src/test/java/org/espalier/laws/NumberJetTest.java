package org.espalier.laws;

import static org.espalier.laws.JetOracle.INNER_JETS;
import static org.espalier.laws.JetOracle.LIBRARY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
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
import org.espalier.vm.jet.WordJet;
import org.espalier.vm.jet.matching.Family;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.jet.packed.Flonum;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.library.Reals;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The jets on big integers, bits, floats and digits decline, or else equal their code. */
class NumberJetTest {

  private static final List<Jet> JETS =
      Jets.all().stream()
          .filter(jet -> Family.NUMBERS.jets().contains(jet) || jet instanceof WordJet)
          .toList();

  private static Tree call(String name, Tree argument) {
    return new Run().valueOf(LIBRARY.function(name), argument);
  }

  /** The share is a percentage of the property's cases. */
  private static void agreesAndTakes(String name, Tree argument, int leastShare) {
    Statistics.label(name)
        .collect(INNER_JETS.declinesOrAgrees(name, argument))
        .coverage(checker -> checker.check(true).percentage(share -> share > leastShare));
  }

  /** A count or a radix is kept small, since the code would build every bit. */
  private static Tree argument(Jet jet, Tree a, Tree b, int small) {
    return switch (jet.name()) {
      case "shift" -> Tree.pair(a, Word.of(small % 200));
      case "integer->radix" -> Tree.pair(a, Word.of(Math.floorMod(small, 35) + 2));
      default -> jet.arity() == 1 ? a : Tree.pair(a, b);
    };
  }

  @Property(tries = 20_000, seed = "31")
  void aJetDeclinesOrAgrees(
      @ForAll("jets") Jet jet,
      @ForAll("operands") Tree a,
      @ForAll("operands") Tree b,
      @ForAll int small) {
    agreesAndTakes(jet.name(), argument(jet, a, b, small), 0);
  }

  @Property(tries = 600, seed = "32")
  void compiledCallsAgreeWithJetsOff(
      @ForAll("jets") Jet jet,
      @ForAll("moderate") Tree a,
      @ForAll("moderate") Tree b,
      @ForAll int small) {
    Tree operands = jet.arity() == 1 ? Code.IDENTITY : Code.couple(Code.LEFT, Code.RIGHT);
    Tree code = Code.compose(LIBRARY.function(jet.name()), operands);
    Tree argument = argument(jet, a, b, small);
    assertEquals(
        new Run().withJets(JetMode.OFF).apply(code, argument),
        new Run().inTier(Tier.COMPILER).apply(code, argument),
        jet.name());
  }

  @Property(tries = 3000, seed = "33")
  void aFloatIsPrintedAndReadBack(@ForAll("doubles") double x) {
    Tree text = call("float->string", Flonum.of(x));
    agreesAndTakes("float-digits", Flonum.of(x), 70);
    assertEquals(x, Double.parseDouble(Text.string(text)));
    assertEquals(Flonum.of(x), INNER_JETS.byCode("string->float", text).value());
  }

  @Property(tries = 1000, seed = "34")
  void aQuotientHalfwayBetweenFloatsGoesToTheEvenOne(@ForAll("doubles") double x) {
    BigDecimal half =
        new BigDecimal(x).add(new BigDecimal(Math.ulp(x)).divide(BigDecimal.valueOf(2)));
    BigDecimal exact = half.setScale(Math.max(0, half.scale()));
    Tree quotient =
        Tree.pair(Word.of(exact.unscaledValue()), Word.of(BigInteger.TEN.pow(exact.scale())));
    double nearest = Double.parseDouble(exact.toString());
    assertEquals(
        Double.isFinite(nearest) ? Flonum.of(nearest) : Tree.NIL,
        call("quotient->float", quotient));
  }

  @Property(tries = 3000, seed = "35")
  void textIsReadAlike(@ForAll("numerals") String text) {
    agreesAndTakes("string->float", Text.of(text), 70);
    agreesAndTakes("string->integer", Text.of(text), 70);
  }

  @Example
  void longDigitsGoBothWays() {
    BigInteger integer = BigInteger.valueOf(-7).pow(9001);
    assertEquals(Word.of(integer), call("string->integer", Text.of(integer.toString())));
    assertEquals(Text.of(integer.toString()), call("integer->string", Word.of(integer)));
  }

  @Example
  void sharedCodeIsMatchedByAllOfItsContent() {
    Tree name = Combinator.NOTE.operand(LIBRARY.function("float+"), 1);
    Tree other = Combinator.NOTE.operand(LIBRARY.function("float-"), 0);
    assertNull(Jets.matching(Code.note(other, name)));
  }

  @Provide
  Arbitrary<Jet> jets() {
    return Arbitraries.of(JETS);
  }

  @Provide
  Arbitrary<String> numerals() {
    return Arbitraries.of(
            "0", "1", "7", "25", "308", "9007199254740993", ".", ".", "e", "E", "-", "+", " ", "d")
        .list()
        .ofMaxSize(6)
        .map(pieces -> String.join("", pieces));
  }

  /** Any bits, short decimals, powers of two, and numbers that are halfway between two decimals. */
  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.oneOf(
            Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong())),
            Arbitraries.randomValue(random -> random.nextDouble() * 4 - 2),
            Arbitraries.integers().map(n -> n / 1000.0),
            Arbitraries.integers().between(-1074, 1023).map(n -> Math.scalb(1.0, n)),
            Arbitraries.integers().between(-323, 308).map(n -> Double.parseDouble("2e" + n)),
            Arbitraries.integers().map(n -> 0x1p49 + n / 4.0),
            Arbitraries.of(
                0.0, -0.0, 1.0, -1.0, 0x1p53, -0x1p62, Double.MAX_VALUE, Double.MIN_NORMAL))
        .filter(Double::isFinite);
  }

  private static Arbitrary<Tree> integers() {
    return Arbitraries.oneOf(
            Combinators.combine(
                    Arbitraries.of(31, 53, 54, 61, 62, 63, 64, 128),
                    Arbitraries.integers().between(-3, 3),
                    Arbitraries.of(BigInteger.ONE, BigInteger.ONE.negate()))
                .as((bits, offset, sign) -> sign.shiftLeft(bits).add(BigInteger.valueOf(offset))),
            Arbitraries.randomValue(random -> new BigInteger(random.nextInt(200), random)),
            Arbitraries.longs().map(BigInteger::valueOf),
            Arbitraries.integers().between(-20, 20).map(BigInteger::valueOf))
        .map(Word::of);
  }

  /** Numbers on which the code is quick enough with no jets at all. */
  @Provide
  Arbitrary<Tree> moderate() {
    return Arbitraries.oneOf(integers(), Arbitraries.integers().map(n -> Flonum.of(n / 1000.0)));
  }

  /** Numbers, packed and plain, and trees that only look like them. */
  @Provide
  Arbitrary<Tree> operands() {
    Arbitrary<Tree> floats = doubles().map(Flonum::of);
    Arbitrary<Tree> numbers = Arbitraries.oneOf(integers(), floats);
    return Arbitraries.oneOf(
        numbers,
        numbers,
        numbers.map(Texts::plain),
        Arbitraries.oneOf(
            Trees.upTo(12),
            Arbitraries.of(1023, 1024, 1100).map(bits -> Word.of(BigInteger.ONE.shiftLeft(bits))),
            Arbitraries.of(Tree.NIL, Tree.TRUE, Word.of(1))
                .list()
                .ofMinSize(62)
                .ofMaxSize(66)
                .map(bits -> Tree.pair(Tree.NIL, Lists.of(bits))),
            floats.map(x -> Tree.pair(x.head(), x)),
            floats.map(x -> Lists.of(Tree.pair(x.head().head(), x.head().tail().tail()))),
            Arbitraries.of(Double.NaN, Double.POSITIVE_INFINITY)
                .map(x -> Lists.of(Tree.pair(Text.of("d"), Reals.of(x))))));
  }
}
