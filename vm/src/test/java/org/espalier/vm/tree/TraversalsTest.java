package org.espalier.vm.tree;

import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.UnaryOperator;
import org.espalier.vm.jet.packed.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Compare and weight on trees that are deep, shared or packed. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TraversalsTest {
  private static Tree grown(Tree seed, int times, UnaryOperator<Tree> step) {
    Tree tree = seed;
    for (int i = 0; i < times; i++) {
      tree = step.apply(tree);
    }
    return tree;
  }

  private static Tree doubled(Tree seed, int times) {
    return grown(seed, times, tree -> pair(tree, tree));
  }

  @Test
  void deepTreesAreComparedAndWeighed() {
    UnaryOperator<Tree> leftward = tree -> pair(tree, NIL);
    Tree deep = grown(NIL, 1_000_000, leftward);
    assertTrue(deep.sameAs(grown(NIL, 1_000_000, leftward)));
    assertFalse(deep.sameAs(grown(TRUE, 1_000_000, leftward)));
    assertEquals(1_000_000, Weight.of(deep));
    assertEquals(2_000_001, Weight.of(pair(deep, deep)));
  }

  @Test
  void sharedTreesAreNotUnfolded() {
    assertTrue(doubled(NIL, 5000).sameAs(doubled(NIL, 5000)));
    assertFalse(pair(doubled(NIL, 5000), NIL).sameAs(pair(doubled(NIL, 5000), TRUE)));
    assertEquals("18446744073709551615", Long.toUnsignedString(Weight.of(doubled(NIL, 64))));
    Raised overflow = assertThrows(Raised.class, () -> Weight.of(doubled(NIL, 65)));
    assertEquals(Text.lines("counter overflow"), overflow.value());
  }

  @Test
  void smallWeightsAreTheSameNaturalsAsLargeOnes() {
    Tree list = NIL;
    for (int length = 0; length < 5000; length++, list = pair(NIL, list)) {
      assertEquals(Naturals.of(length), Weight.asNatural(list));
    }
  }

  @Test
  void aCharacterEqualsItsCellsAndNoOtherCharacter() {
    Tree a = Characters.of('a');
    assertTrue(Lists.of(a).sameAs(Lists.of(pair(a.head(), a.tail()))));
    assertFalse(Text.of("a").sameAs(Text.of("b")));
  }

  @Test
  void packedTextEqualsItsCells() {
    byte[] bytes = {'a', 'b', 'a', 'b', (byte) 0xff};
    assertEquals(Text.of("ab"), PackedText.of(bytes, 0, 2));
    assertEquals(PackedText.of(bytes, 2, 4), PackedText.of(bytes, 0, 2));
    assertEquals(PackedText.of(bytes, 3, 5), Text.of("b\u00ff"));
    assertFalse(PackedText.of(bytes, 0, 2).sameAs(PackedText.of(bytes, 0, 3)));
    assertFalse(PackedText.of(bytes, 0, 2).sameAs(Text.of("bb")));
    assertEquals(NIL, PackedText.of(bytes, 1, 1));
  }

  @Test
  void aPackedTreeEqualsItsCells() {
    Tree cells = pair(NIL, pair(TRUE, Naturals.of(6)));
    assertTrue(Word.of(-6).sameAs(cells));
    assertTrue(cells.sameAs(Word.of(-6)));
    assertTrue(Word.of(-6).sameAs(Word.of(-6)));
    assertFalse(Word.of(6).sameAs(cells));
    assertFalse(Word.of(6).sameAs(Word.of(-6)));
    assertEquals(Weight.of(cells), Weight.of(Word.of(-6)));
  }
}
