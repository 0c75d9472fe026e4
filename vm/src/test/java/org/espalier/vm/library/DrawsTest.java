package org.espalier.vm.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the generators by their distributions, drawing from several threads. */
class DrawsTest {
  private static final int DRAWS = 10_000;

  /** By the Dvoretzky-Kiefer-Wolfowitz inequality, a sound check fails once in 10^10 runs. */
  private static final double SLACK = 0.035;

  private static List<Tree> draws(String function, String argument) {
    Tree x = Notation.read(argument);
    return IntStream.range(0, DRAWS).parallel().mapToObj(i -> Notation.call(function, x)).toList();
  }

  private static void assertFollows(
      List<Tree> draws, ToDoubleFunction<Tree> value, DoubleUnaryOperator cumulative) {
    double[] sorted = draws.stream().mapToDouble(value).sorted().toArray();
    for (int i = 0; i < DRAWS; i += DRAWS / 25) {
      double point = sorted[i];
      double share = (double) Arrays.stream(sorted).filter(x -> x <= point).count() / DRAWS;
      assertEquals(cumulative.applyAsDouble(point), share, SLACK);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "norm 1,2",
        "lnorm 0.5,0.7",
        "unif -1,3",
        "exp 2.5",
        "t 3",
        "chisq 0.7",
        "chisq 9",
        "nchisq 2,5",
        "pois 3.5",
        "pois 500",
        "pois 1e12"
      })
  void rmathDrawsFollowTheirOwnDistributionFunctions(String family, String parameters) {
    assertFollows(
        draws("rmath.r" + family, "(" + parameters + ")"),
        Reals::valueOf,
        x ->
            Reals.valueOf(
                Notation.call("rmath.p" + family, "(" + x + "," + parameters + ",true,nil)")));
  }

  @Test
  void continuousDrawsAreUniform() {
    assertFollows(draws("mtwist.u_cont", "nil"), Reals::valueOf, x -> x);
    assertFollows(draws("mtwist.u_cont", "-8"), Reals::valueOf, x -> 1 + x / 8);
    assertFollows(
        draws("mpfr.urandomb", "#100"),
        x -> Reals.valueOf(Notation.call("mpfr.mp2dbl", x)),
        x -> x);
  }

  @Test
  void naturalsFillSixtyFourBits() {
    ToDoubleFunction<Tree> value =
        n -> Reals.valueOf(Notation.call("mpfr.mp2dbl", Notation.call("mpfr.nat2mp", n)));
    assertFollows(draws("mtwist.u_disc", "nil"), value, x -> x / 0x1p64);
    assertFollows(draws("mtwist.u_disc", "#12000000000000000000"), value, x -> x / 12e18);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          bern   | nil               | <(true,0.5),(nil,0.5)>
          bern   | 0.2               | <(true,0.2),(nil,0.8)>
          u_disc | #3                | <(#0,0.333),(#1,0.333),(#2,0.333)>
          u_enum | <'a','b','a','c'> | <('a',0.5),('b',0.25),('c',0.25)>
          w_disc | <1,6,3>           | <(#0,0.1),(#1,0.6),(#2,0.3)>
          w_disc | <1e308,1e308>     | <(#0,0.5),(#1,0.5)>
          w_enum | <('a',1.5e308),('b',5e307)> | <('a',0.75),('b',0.25)>
          w_enum | <('a',3),('b',1)> | <('a',0.75),('b',0.25)>
          u_path | (#1,#0)           | <((true,nil),0.5),((nil,true),0.5)>
          u_path | (#1,#9)           | <((true,nil),0.5),((nil,true),0.5)>
          u_path | (#2,#3)           | <(<<true>>,0.333),(<(nil,true)>,0.333),((nil,<true>),0.333)>
          """)
  void discreteDrawsHaveTheirChances(String function, String argument, String chances) {
    Map<Tree, Long> counts =
        draws("mtwist." + function, argument).stream()
            .collect(Collectors.groupingBy(draw -> draw, Collectors.counting()));
    for (Tree chance : Lists.items(Notation.read(chances))) {
      double share = (double) counts.remove(chance.head()) / DRAWS;
      assertEquals(Reals.valueOf(chance.tail()), share, SLACK);
    }
    assertTrue(counts.isEmpty(), "nothing else is drawn");
  }
}
