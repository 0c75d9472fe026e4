package org.espalier.laws;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.espalier.vm.code.Code;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Tier;
import org.espalier.vm.runtime.Automaton;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Whatever code does with packed text, it gives what the specification gives on plain cells. */
class PackedTextTest implements Generated {
  private static final Tree NIL = Code.constant(Tree.NIL);

  @Provide
  Arbitrary<Tree> packed() {
    return Texts.inAnyForm();
  }

  /** Functions of a character: some give characters, some nil or other trees, and some raise. */
  @Provide
  Arbitrary<Tree> onCharacters() {
    Arbitrary<Tree> outcomes =
        Arbitraries.of(
            Code.IDENTITY,
            NIL,
            Code.constant(Characters.of('Z')),
            Code.RIGHT,
            Code.couple(Code.IDENTITY, NIL),
            Code.compose(Code.LEFT, NIL),
            Code.compose(Code.COMPARE, NIL));
    return outcomes
        .list()
        .ofSize(3)
        .map(
            each ->
                Code.conditional(
                    is('a'),
                    each.get(0),
                    Code.conditional(
                        is('\n'),
                        each.get(1),
                        Code.conditional(is('b'), each.get(2), Code.IDENTITY))));
  }

  private static Tree is(char character) {
    return Code.compose(
        Code.COMPARE, Code.couple(Code.IDENTITY, Code.constant(Characters.of(character))));
  }

  @Property(tries = 600, seed = "31")
  void thePrimitives(@ForAll("packed") Tree a, @ForAll("packed") Tree b) {
    for (Tree code :
        List.of(
            Code.CAT,
            Code.COMPARE,
            Code.MEMBER,
            Code.DISTRIBUTE,
            Code.REVERSE,
            Code.WEIGHT,
            Code.compose(Code.REVERSE, Code.LEFT))) {
      for (Tree left : List.of(a, b, Texts.plain(b), a.isNil() ? a : a.head())) {
        assertAgreement(code, Tree.pair(left, b));
      }
    }
  }

  @Property(tries = 400, seed = "32")
  void anyProgram(
      @ForAll("programs") Tree code, @ForAll("packed") Tree a, @ForAll("packed") Tree b) {
    assertAgreement(code, a);
    assertAgreement(code, Tree.pair(a, b));
  }

  @Property(tries = 500, seed = "33")
  void tables(
      @ForAll("onCharacters") Tree f, @ForAll("packed") Tree text, @ForAll("packed") Tree later) {
    Tree withShared = Code.conditional(Code.LEFT, Code.compose(f, Code.RIGHT), Code.RIGHT);
    for (Tree code : List.of(Code.map(f), Code.filter(f))) {
      assertAgreement(code, text);
      assertAgreement(code, later);
    }
    for (Tree code : List.of(Code.map(withShared), Code.filter(withShared))) {
      Tree distributing = Code.compose(code, Code.DISTRIBUTE);
      assertAgreement(distributing, Tree.pair(Tree.TRUE, text));
      assertAgreement(distributing, Tree.pair(Tree.NIL, later));
    }
    Statistics.label("raises")
        .collect(Machine.SPEC.apply(Code.map(f), Texts.plain(text)).isException())
        .coverage(checker -> checker.check(true).percentage(share -> share > 5));
  }

  @Property(tries = 500, seed = "34")
  void automata(
      @ForAll("onCharacters") Tree state,
      @ForAll("onCharacters") Tree output,
      @ForAll boolean grows,
      @ForAll("packed") Tree text) {
    Tree seen = Code.compose(state, Code.RIGHT);
    Tree written = Code.couple(Code.compose(output, Code.RIGHT), NIL);
    Tree step =
        Code.couple(
            grows ? Code.couple(seen, Code.LEFT) : seen,
            Code.conditional(
                Code.COMPARE,
                NIL,
                Code.conditional(Code.LEFT, written, Code.couple(Code.RIGHT, written))));
    Tree transducer =
        Code.conditional(
            Code.IDENTITY, Code.conditional(Code.RIGHT, step, NIL), Code.constant(Tree.TRUE));
    assertAgreement(Code.transfer(transducer), Lists.cat(text, text));
  }

  @Example
  void textStaysInItsBytes() {
    Tree text = packed("one two three");
    Tree copier =
        Code.conditional(
            Code.IDENTITY,
            Code.conditional(Code.RIGHT, Code.couple(NIL, Code.couple(Code.RIGHT, NIL)), NIL),
            Code.constant(Tree.TRUE));
    for (Tree code :
        List.of(
            Code.RIGHT,
            Code.REVERSE,
            Code.map(Code.IDENTITY),
            Code.filter(is('e')),
            Code.transfer(copier),
            Code.compose(Code.CAT, Code.couple(Code.IDENTITY, Code.IDENTITY)))) {
      for (Tier tier : Tier.values()) {
        assertInstanceOf(PackedText.class, new Run().inTier(tier).valueOf(code, text));
      }
    }
  }

  @Example
  void aRandomDrawIsNotAnsweredFromATable() {
    Tree draw = Code.compose(Code.library(Text.of("mtwist"), Text.of("u_cont")), NIL);
    Tree drawn = new Run().valueOf(Code.map(draw), packed("aaaaaaaa"));
    assertNotEquals(1, new HashSet<>(Lists.items(drawn)).size());
  }

  @Example
  void anAutomatonReplaysWhatItHasSeenAndGivesUpWhenItGrows() {
    Automaton automaton = new Run().newAutomaton();
    automaton.step(argument -> Tree.pair(Tree.NIL, Text.of("xy")), Tree.NIL, 'a');
    assertEquals(
        new Automaton.Replay(Tree.NIL, Text.of("xyxy"), 2),
        automaton.replay(Tree.NIL, "aab".getBytes(ISO_8859_1), 0, 3));
    assertTrue(automaton.isUseful());
    Tree state = Tree.NIL;
    for (int i = 0; i < 100; i++) {
      state = automaton.step(argument -> Tree.pair(argument, Tree.NIL), state, 'b').head();
    }
    assertFalse(automaton.isUseful());
  }

  private static Tree packed(String text) {
    return PackedText.of(text.getBytes(ISO_8859_1), 0, text.length());
  }

  private static void assertAgreement(Tree code, Tree argument) {
    Result specified = Machine.SPEC.apply(code, Texts.plain(argument));
    for (Tier tier : Tier.values()) {
      Result result = new Run().inTier(tier).apply(code, argument);
      assertEquals(specified, new Result(result.level(), Texts.plain(result.value())));
    }
    assertEquals(specified, Machine.onHeap(code, argument));
  }
}
