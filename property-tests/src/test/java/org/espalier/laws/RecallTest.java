package org.espalier.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.espalier.generators.Application;
import org.espalier.vm.code.Code;
import org.espalier.vm.combinator.Decoder;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Tier;
import org.espalier.vm.tree.Fingerprint;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Kept results, and the hashes that find them, change no answer. */
class RecallTest implements Generated {
  @Property(tries = 500, seed = "21")
  void onGeneratedPrograms(@ForAll("applications") Application call, @ForAll("data") Tree other) {
    Tree code = recalling(call.code());
    Run run = adaptive();
    for (Tree argument : List.of(call.argument(), other, copy(call.argument()), copy(other))) {
      assertEquals(Machine.SPEC.apply(code, argument), run.apply(code, argument));
    }
  }

  @Property(tries = 500, seed = "22")
  void hashedTreesCompareAsBefore(@ForAll("data") Tree a, @ForAll("data") Tree b) {
    Tree twice = Lists.of(a, b, copy(a), copy(b));
    Tree same = copy(twice);
    Tree swapped = copy(Lists.of(a, b, b, a));
    boolean areEqual = a.sameAs(b);
    assertEquals(new Fingerprint().of(twice), new Fingerprint().of(same));
    new Fingerprint().of(swapped);
    assertEquals(areEqual, twice.sameAs(swapped));
    assertTrue(twice.sameAs(same));
    assertEquals(twice.toString(), same.toString());
  }

  /** A list that is searched often gets a table, unless an item is too deep to hash exactly. */
  @Property(tries = 100, seed = "23")
  void aListThatIsSearchedOftenHasTheSameMembers(
      @ForAll("data") Tree a, @ForAll("data") Tree b, @ForAll boolean hasDeepItem) {
    Tree deep = trues(5000, a);
    List<Tree> items = new ArrayList<>(List.of(Tree.NIL, a, deep, trues(5000, b)));
    Tree list = hasDeepItem ? Lists.of(deep) : Tree.NIL;
    for (int i = 0; i < 30; i++) {
      items.addAll(List.of(trues(i, a), Tree.pair(b, trues(i, b)), Text.of("word " + i)));
      list = Tree.pair(i % 2 == 0 ? trues(i, a) : Text.of("word " + i), list);
    }
    Run run = adaptive();
    for (int round = 0; round < 2; round++) {
      for (Tree item : items) {
        assertEquals(
            Lists.items(list).contains(item) ? Tree.TRUE : Tree.NIL,
            run.valueOf(Code.MEMBER, Tree.pair(item, list)));
      }
    }
  }

  /** Hashed from different cells, equal deep trees remember different hashes. */
  @Example
  void aRoughHashTellsNothingApart() {
    Tree list = trues(5000, Tree.NIL);
    Tree same = trues(5000, Tree.NIL);
    new Fingerprint().of(list);
    new Fingerprint().of(same.tail().tail().tail().tail().tail().tail());
    new Fingerprint().of(same);
    assertTrue(list.sameAs(same));
  }

  @Example
  void argumentsWithOneHashAreToldApart() {
    Tree reverse = recalling(Code.compose(Code.REVERSE, Code.map(Code.IDENTITY)));
    Run run = adaptive();
    assertTrue(run.valueOf(reverse, trues(5000, Lists.of(Tree.NIL))).head().isNil());
    assertFalse(run.valueOf(reverse, trues(5000, Lists.of(Tree.TRUE))).head().isNil());
  }

  /** Unfolded, this tree has 2^60 cells. */
  @Example
  void aSharedTreeIsWalkedOnce() {
    Tree halves = Code.couple(onSide(Code.RIGHT), onSide(Code.LEFT));
    Tree mirror = Code.refer(Code.conditional(Code.RIGHT, halves, Code.RIGHT));
    Tree tree = Lists.of(Tree.NIL, Tree.NIL);
    Tree mirrored = Tree.pair(Tree.TRUE, Tree.NIL);
    for (int i = 0; i < 60; i++) {
      tree = Tree.pair(tree, tree);
      mirrored = Tree.pair(mirrored, mirrored);
    }
    assertEquals(mirrored, adaptive().valueOf(recalling(mirror), tree));
  }

  @Example
  void aResultIsKeptUnlessItCalledALibrary() {
    Tree items = trues(1000, Tree.NIL);
    Tree copying = recalling(Code.map(Code.couple(Code.IDENTITY, Code.IDENTITY)));
    Run run = adaptive();
    assertSame(run.valueOf(copying, items), run.valueOf(copying, copy(items)));

    Tree draw = Code.library(Text.of("mtwist"), Text.of("u_cont"));
    Tree drawing = Code.map(recalling(Code.compose(draw, Code.constant(Tree.NIL))));
    assertEquals(1000, new HashSet<>(Lists.items(run.valueOf(drawing, items))).size());
  }

  @Example
  void aQuickerResultIsKeptTheSecondTimeAndTheQuickestNever() {
    assertEquals(2, callThatIsFirstAnswered(100_000));
    assertEquals(3, callThatIsFirstAnswered(99_999));
    assertEquals(3, callThatIsFirstAnswered(2500));
    assertEquals(0, callThatIsFirstAnswered(2499));
  }

  /** Counts from 1, and gives 0 if none of ten calls is answered from the table. */
  private static int callThatIsFirstAnswered(long nanosecondsACall) {
    Tree twice = Code.couple(Code.IDENTITY, Code.IDENTITY);
    Tree argument = trues(3, Tree.NIL);
    Decoder.node(twice).plain().startRecalling();
    Run run = ticking(nanosecondsACall);
    Tree last = Tree.NIL;
    for (int call = 1; call <= 10; call++) {
      Tree result = run.valueOf(twice, argument);
      if (result == last) {
        return call;
      }
      last = result;
    }
    return 0;
  }

  /** Every call seems slow enough to be kept at first sight. */
  private static Run adaptive() {
    return ticking(100_000);
  }

  /** Its clock moves only when it is read. */
  private static Run ticking(long nanoseconds) {
    AtomicLong time = new AtomicLong();
    return new Run().inTier(Tier.ADAPTIVE).timedBy(() -> time.addAndGet(nanoseconds));
  }

  private static Tree onSide(Tree side) {
    return Code.compose(Code.META, Code.couple(Code.LEFT, Code.compose(side, Code.RIGHT)));
  }

  private static Tree trues(int count, Tree end) {
    return Lists.cat(Lists.of(Collections.nCopies(count, Tree.TRUE)), end);
  }

  /** A copy of the code in which every part is on trial already. */
  private static Tree recalling(Tree code) {
    if (code.isNil()) {
      return code;
    }
    Tree fresh = Tree.pair(recalling(code.head()), recalling(code.tail()));
    Decoder.node(fresh).plain().startRecalling();
    Decoder.node(fresh).recursive().startRecalling();
    return fresh;
  }

  private static Tree copy(Tree tree) {
    return tree.isNil() ? tree : Tree.pair(copy(tree.head()), copy(tree.tail()));
  }
}
