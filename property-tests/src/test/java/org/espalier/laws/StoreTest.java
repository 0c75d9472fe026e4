package org.espalier.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.KeyedJet;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Backwards;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** What is changed in place for speed cannot be seen to change, from any version or any thread. */
class StoreTest {
  private static final Jet GET = jet("store-get");
  private static final Jet PUT = jet("store-put");
  private static final Jet TABLE_GET = jet("table-get");
  private static final Jet TABLE_PUT = jet("table-put");

  /** A store, and a persistent table with the same entries. */
  private record Version(Tree store, Tree table) {
    Version with(long key, Tree value) {
      return new Version(
          PUT.apply(store, Word.of(key), value), TABLE_PUT.apply(table, Word.of(key), value));
    }

    void check(long key) {
      assertEquals(
          TABLE_GET.apply(table, Word.of(key), Tree.NIL), GET.apply(store, Word.of(key), Tree.NIL));
    }
  }

  private static Jet jet(String name) {
    return Jets.all().stream().filter(jet -> jet.name().equals(name)).findFirst().orElseThrow();
  }

  @Property(tries = 30, seed = "41")
  void everyVersionStaysGood(@ForAll long seed) {
    List<Version> versions = wander(new Version(Tree.NIL, Tree.NIL), new Random(seed), 10_000);
    for (int i = 0; i < versions.size(); i += 500) {
      assertEquals(versions.get(i).table, versions.get(i).store);
    }
  }

  /** It sees more stores than it is willing to remember. */
  @Property(tries = 30, seed = "42")
  void aPlaceWithOneKeyAnswersForEveryVersion(@ForAll long seed) {
    Random draw = new Random(seed);
    long key = key(draw);
    KeyedJet place = ((KeyedJet) GET).forOneKey();
    List<Version> versions = new ArrayList<>(List.of(new Version(Tree.NIL, Tree.NIL)));
    for (int i = 0; i < 1000; i++) {
      versions.add(versions.get(i).with(i % 3 == 0 ? key : key(draw), Word.of(i)));
      for (int back : List.of(0, 0, draw.nextInt(i + 1))) {
        Version asked = versions.get(i + 1 - back);
        assertEquals(
            TABLE_GET.apply(asked.table, Word.of(key), Tree.NIL),
            place.apply(asked.store, key, Tree.NIL));
      }
    }
  }

  @Example
  void otherThreadsMayUseVersionsWhileTheOwnerWrites() {
    Version newest = new Version(Tree.NIL, Tree.NIL);
    Random draw = new Random(1);
    for (int round = 0; round < 200; round++) {
      Version shared = newest;
      long seed = round;
      CompletableFuture<Void> other =
          CompletableFuture.runAsync(() -> wander(shared, new Random(seed), 50));
      while (!other.isDone()) {
        newest = newest.with(key(draw), Word.of(draw.nextInt()));
        newest.check(key(draw));
      }
      other.join();
    }
  }

  /** Mostly goes on from the newest version, at times from a recent one, and rarely from any. */
  private static List<Version> wander(Version start, Random draw, int steps) {
    List<Version> versions = new ArrayList<>(List.of(start));
    int rarity = 2 << draw.nextInt(14);
    for (int i = 0; i < steps; i++) {
      int back = draw.nextInt(rarity) > 0 ? 0 : draw.nextInt(draw.nextInt(9) > 0 ? 5 : steps);
      Version from = versions.get(Math.max(0, i - back));
      from.check(key(draw));
      versions.add(from.with(key(draw), draw.nextInt(9) == 0 ? Tree.NIL : Word.of(i)));
    }
    return versions;
  }

  /** Some are neighbours, and some all want one slot. */
  private static long key(Random draw) {
    return (draw.nextInt(150) - 20L) << (draw.nextBoolean() ? 0 : 20);
  }

  @Example
  void gatheredTextMayBeAddedToTwice() {
    Tree start = Backwards.onto(Text.of("ab"), Tree.NIL);
    Tree first = Backwards.onto(Text.of("c"), start);
    Tree second = Backwards.onto(Text.of("de"), start);
    assertEquals(
        List.of("ba", "cba", "edba"),
        List.of(Text.string(start), Text.string(first), Text.string(second)));
  }
}
