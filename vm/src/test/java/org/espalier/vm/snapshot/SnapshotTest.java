package org.espalier.vm.snapshot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  /** Some 10^12 cells when unfolded. */
  private static Tree vast(String leaf) {
    Tree tree = Text.of(leaf);
    for (int i = 0; i < 35; i++) {
      tree = Lists.of(tree, Word.of(i), tree);
    }
    return tree;
  }

  private static Snapshot of(Tree tree) {
    return new Snapshot(Snapshot.write(tree));
  }

  @Test
  void keepsSharingAndPackedIntegers() {
    Tree read = Snapshot.read(Snapshot.write(vast("leaf")));
    assertEquals(vast("leaf"), read);
    assertInstanceOf(Word.class, read.tail().head());
  }

  @Test
  void findsAnItemByAllOfItsContent() {
    Snapshot list = of(Lists.of(Text.of("first"), vast("leaf")));
    assertTrue(list.hasItem(vast("leaf")));
    assertFalse(list.hasItem(vast("loaf")));
    assertFalse(list.hasItem(Text.of("firs")));
    assertFalse(list.hasItem(Text.of("firsts")));
    assertFalse(list.hasItem(Tree.NIL));
    assertFalse(of(Tree.NIL).hasItem(Tree.NIL));
  }

  @Test
  void anIntegerIsTheSamePackedOrPlain() {
    Tree packed = Word.of(5);
    Tree plain = Tree.pair(packed.head(), packed.tail());
    assertTrue(of(Lists.of(packed)).hasItem(plain));
    assertTrue(of(Lists.of(plain)).hasItem(packed));
    assertFalse(of(Lists.of(packed)).hasItem(Word.of(6)));
    assertTrue(of(packed).hasItem(Tree.TRUE));
  }
}
