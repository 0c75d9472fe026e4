package org.espalier.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.espalier.vm.code.Code;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.espalier.vm.tree.Weight;
import org.junit.jupiter.api.Test;

class StorageTest {
  /** Some 10^12 cells when unfolded. */
  private static Tree vast() {
    Tree tree = Text.of("leaf");
    for (int i = 0; i < 35; i++) {
      tree = Lists.of(tree, Word.of(i), tree);
    }
    return tree;
  }

  @Test
  void packedProgramIsSmallAndMeansTheSame() {
    Tree packed = Packer.forOneRun(Code.couple(Code.constant(vast()), Code.REVERSE));
    assertTrue(Weight.of(packed) < 10_000);
    assertEquals(Tree.pair(vast(), Text.of("ba")), new Run().valueOf(packed, Text.of("ab")));
  }

  @Test
  void packedTransducerKeepsItsStateAndEnds() {
    // Starts with a vast state, then outputs the state that it was given, until the input ends.
    Tree next =
        Code.conditional(Code.RIGHT, Code.couple(Code.RIGHT, Code.LEFT), Code.constant(Tree.NIL));
    Tree packed =
        Packer.forTransducer(
            Code.conditional(Code.IDENTITY, next, Code.constant(Lists.of(vast()))));
    Run run = new Run();
    Tree first = run.valueOf(packed, Tree.NIL);
    Tree second = run.valueOf(packed, Tree.pair(first.head(), Text.of("a")));
    Tree third = run.valueOf(packed, Tree.pair(second.head(), Text.of("b")));
    assertEquals(
        Lists.of(Tree.NIL, vast(), Text.of("a")),
        Lists.of(first.tail(), second.tail(), third.tail()));
    assertEquals(Tree.NIL, run.valueOf(packed, Tree.pair(third.head(), Tree.NIL)));
  }
}
