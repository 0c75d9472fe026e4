package org.espalier.laws;

import static org.espalier.laws.JetOracle.tuple;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.source.Source;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Every version of a heap, and of the changes to boxes, is what a plain immutable map would be. */
class HeapTest {
  private static final KernelProgram LIBRARY =
      new KernelProgram(Source.of("empty.k", ""), Sources.FILES);
  private static final Tree UNWRITTEN = Text.of("unwritten");

  /** The same writes go to a heap by address, and to the sides of boxes. */
  private record Version(Tree heap, Tree changes, Map<Long, Tree> model) {
    static final Version EMPTY = new Version(Tree.NIL, Tree.NIL, HashMap.empty());

    Version with(Run run, long address, Tree value) {
      String change = address % 2 == 0 ? "box-change-left" : "box-change-right";
      return new Version(
          call(run, "heap-set", heap, Word.of(address), value),
          call(run, change, changes, boxAt(run, address), value),
          model.put(address, value));
    }

    void check(Run run, long address) {
      Tree expected = model.getOrElse(address, UNWRITTEN);
      assertEquals(expected, call(run, "heap-ref", heap, Word.of(address), UNWRITTEN));
      assertEquals(
          expected,
          call(run, address % 2 == 0 ? "box-left" : "box-right", changes, boxAt(run, address)));
    }
  }

  private static Tree call(Run run, String name, Tree... parts) {
    return run.valueOf(LIBRARY.function(name), tuple(parts));
  }

  private static Tree boxAt(Run run, long address) {
    return call(run, "box", Word.of(Math.floorDiv(address, 2)), UNWRITTEN, UNWRITTEN);
  }

  private static long anyAddress(Random random) {
    return random.nextInt(8) == 0 ? (long) random.nextInt(5) << 40 : random.nextInt(200) - 70;
  }

  private static Tree anyValue(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> Tree.NIL;
      case 1 -> Text.of("v" + random.nextInt(9));
      default -> Word.of(random.nextInt(2000) - 9);
    };
  }

  /**
   * Writes, keeps versions, goes back to kept ones and reads them. Bursts outrun a stretch of
   * history.
   */
  private static void wander(
      Run run, List<Version> kept, Random random, int steps, int longestBurst) {
    Version now = kept.get(0);
    for (int step = 0; step < steps; step++) {
      Version some = kept.get(random.nextInt(kept.size()));
      switch (random.nextInt(6)) {
        case 0 -> kept.add(now);
        case 1 -> now = some;
        case 2 -> some.check(run, anyAddress(random));
        default -> {
          for (int count = random.nextInt(20) == 0 ? random.nextInt(longestBurst) : 1;
              count > 0;
              count--) {
            now = now.with(run, anyAddress(random), anyValue(random));
          }
        }
      }
      now.check(run, anyAddress(random));
    }
    Version last = now;
    last.model.keySet().forEach(address -> last.check(run, address));
    assertEquals(Word.of(last.model.size()), call(run, "store-size", last.heap));
  }

  @Property(tries = 45, seed = "1")
  void anyHistoryAgreesWithAPlainMap(@ForAll long seed, @ForAll JetMode mode) {
    boolean isQuick = mode == JetMode.ON;
    wander(
        new Run().withJets(mode),
        new ArrayList<>(List.of(Version.EMPTY)),
        new Random(seed),
        isQuick ? 400 : 40,
        isQuick ? 3000 : 4);
  }

  @Property(tries = 15, seed = "2")
  void twoThreadsMayShareEveryVersion(@ForAll long seed) {
    List<Version> kept = new CopyOnWriteArrayList<>(List.of(Version.EMPTY));
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(
            () -> wander(new Run(), kept, new Random(~seed), 1500, 2000),
            work -> new Thread(work).start());
    wander(new Run(), kept, new Random(seed), 1500, 2000);
    other.join();
  }

  @Property(tries = 60, seed = "3")
  void theJetsOfASweepAgree(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = new Run();
    Version version = Version.EMPTY;
    List<Tree> values = new ArrayList<>(List.of(Tree.NIL, Word.of(1), Text.of("a")));
    for (int key = -3; key < 20; key++) {
      values.add(call(run, "box", Word.of(key), any(values, random), any(values, random)));
    }
    for (int count = random.nextInt(80); count > 0; count--) {
      version = version.with(run, random.nextInt(200) - 70, any(values, random));
    }
    List<Tree> ranges = new ArrayList<>();
    for (int count = 0; count < 3; count++) {
      ranges.add(Tree.pair(Word.of(random.nextInt(200) - 90), Word.of(random.nextInt(140) - 5)));
    }
    Tree unmarked = tuple(Tree.NIL, Tree.NIL, Word.of(0));
    assertTakes("heap-values-onto", version.heap, ranges.get(0), UNWRITTEN);
    assertTakes("heap-within", version.heap, Lists.of(ranges));
    assertTakes("box-mark", version.changes, unmarked, Tree.pair(any(values, random), Tree.NIL));
    version.check(run, 0);
  }

  @Property(tries = 40, seed = "4")
  void aHashTableKeepsItsEntriesThroughAMove(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = new Run();
    Tree small = Tree.pair(Word.of(5), Word.of(13));
    Tree large = Tree.pair(Word.of(60), Word.of(31));
    Map<Tree, Tree> model = HashMap.empty();
    Tree heap = Tree.NIL;
    for (int step = 0; step < 12; step++) {
      // An odd hash is shared by two forms.
      Tree hash = Word.of(13L * random.nextInt(8) - 26);
      Tree form = Word.valueOf(hash) % 2 == 0 ? null : Text.of("f" + random.nextInt(2));
      Tree tag = form == null ? hash : Tree.pair(hash, form);
      assertTakes("hash-find", heap, small, tag);
      Tree address = call(run, "hash-find", heap, small, tag);
      assertEquals(model.containsKey(tag), Word.valueOf(address) > 0);
      if (model.containsKey(tag)) {
        heap = call(run, "hash-remove", heap, small, address);
        model = model.remove(tag);
      } else {
        Tree entry =
            tuple(hash, form == null ? Tree.NIL : Lists.of(Tree.TRUE, form), anyValue(random));
        assertTakes("hash-add", heap, small, entry);
        heap = call(run, "hash-add", heap, small, entry);
        model = model.put(tag, entry.tail().tail());
      }
    }
    assertTakes("hash-move", heap, small, large);
    Tree moved = call(run, "hash-move", heap, small, large);
    assertEquals(Word.of(model.size()), call(run, "hash-count", moved, large));
    model.forEach(
        (tag, value) -> {
          long address = Word.valueOf(call(run, "hash-find", moved, large, tag));
          assertEquals(value, call(run, "heap-ref", moved, Word.of(address + 1), UNWRITTEN));
        });
  }

  private static Tree any(List<Tree> values, Random random) {
    return values.get(random.nextInt(values.size()));
  }

  private static void assertTakes(String name, Tree... parts) {
    assertTrue(JetOracle.INNER_JETS_ON_PACKED.declinesOrAgrees(name, tuple(parts)), name);
  }
}
