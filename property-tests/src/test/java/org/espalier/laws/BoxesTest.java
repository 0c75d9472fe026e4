package org.espalier.laws;

import static org.espalier.laws.JetOracle.LIBRARY;
import static org.espalier.laws.JetOracle.tuple;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.matching.Family;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.jet.table.TableJets;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The jets on boxes equal their code, on graphs with cycles, shared keys and plain cells. */
class BoxesTest {
  private static final Tree RETIRED_ASSOC =
      JetOracle.knownCode(Family.RETIRED, TableJets.RETIRED.get(0)).get(0);

  @Property(tries = 400, seed = "51")
  void eachJetGivesWhatItsCodeGives(@ForAll long seed) {
    Random draw = new Random(seed);
    List<Tree> values =
        new ArrayList<>(
            List.of(
                Tree.NIL, Word.of(0), Word.of(7), Tree.pair(Lists.of(Tree.TRUE), Text.of("a"))));
    List<Tree> boxes = new ArrayList<>();
    for (int key = 1; key < 12; key++) {
      Tree right = draw.nextInt(5) == 0 ? any(values, draw) : values.get(values.size() - 1);
      Tree box = byJet("box", Word.of(draw.nextInt(20) == 0 ? 3 : key), any(values, draw), right);
      boxes.add(draw.nextInt(6) == 0 ? Texts.plain(box) : box);
      values.add(boxes.get(key - 1));
    }
    List<Tree> stores = new ArrayList<>(List.of(Tree.NIL));
    for (int changes = draw.nextInt(8); changes > 0; changes--) {
      Tree last = stores.get(stores.size() - 1);
      Tree box = any(boxes, draw);
      Tree sides = Tree.pair(any(values, draw), any(values, draw));
      stores.add(
          draw.nextInt(4) > 0
              ? agreed("box-change", last, box, sides)
              : byJet(
                  "store-put", last, byJet("box-key", box), draw.nextBoolean() ? sides : Tree.NIL));
    }
    Tree store = draw.nextBoolean() ? any(stores, draw) : stores.get(stores.size() - 1);
    Tree chain = any(boxes, draw);
    agreed("box-left", store, chain);
    agreed("box-right", store, chain);
    agreed("box-change-left", store, chain, any(values, draw));
    agreed("box-change-right", store, chain, any(values, draw));
    agreed("box-last", store, chain);
    agreed("box-member", store, any(values, draw), chain);
    agreed("box-assoc", store, any(values, draw), chain);
    agreed("box-sweep", store, Lists.of(any(values, draw), chain));
    assertTrue(
        JetOracle.NO_JETS.declinesOrAgrees(RETIRED_ASSOC, tuple(store, any(values, draw), chain)));
    Statistics.label("circular")
        .collect(agreed("box-count", store, chain).isNil())
        .coverage(checker -> checker.check(true).percentage(share -> share > 10));
  }

  private static Tree any(List<Tree> trees, Random draw) {
    return trees.get(draw.nextInt(trees.size()));
  }

  private static Tree agreed(String name, Tree... operands) {
    Tree quick = byJet(name, operands);
    Run plain = new Run().withJets(JetMode.OFF);
    assertEquals(plain.valueOf(LIBRARY.function(name), tuple(operands)), quick, name);
    return quick;
  }

  private static Tree byJet(String name, Tree... operands) {
    Tree result = Jets.matching(LIBRARY.function(name)).apply(tuple(operands));
    assertNotNull(result, name);
    return result;
  }
}
