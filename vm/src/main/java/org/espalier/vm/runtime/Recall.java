package org.espalier.vm.runtime;

import org.espalier.vm.tree.Fingerprint;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Answers a function's calls from the strand's {@link RecallTable}, for as long as that pays. Each
 * look-up spends credit, and each answer earns a share of the time that it saves. The clock decides
 * only what is kept, never a result. Races on the credit are benign.
 */
final class Recall {
  // All of these are in nanoseconds.
  private static final long LOOK_UP = 300;
  private static final long HASHING = 10;
  private static final long FIRST_CREDIT = 2000 * LOOK_UP;
  private static final long MOST_CREDIT = 50_000 * LOOK_UP;
  private static final long MOST_COST = 4 * MOST_CREDIT;
  private static final long WORTH_KEEPING = 2500;
  private static final long KEEPING = 500;

  /** What is kept burdens the collector, so a quicker call must first be seen to come again. */
  private static final long KEPT_AT_FIRST_SIGHT = 100_000;

  /** A saving is discounted, as compiled code would have been quicker than what was timed. */
  private static final int DISCOUNT = 3;

  /** Beyond this an answer earns little, as one pause of the JVM spoils many timings. */
  private static final long USUAL_EARNING = 20 * LOOK_UP;

  /** A call whose result is to be kept is no tail call, so only so many may nest. */
  private static final int MOST_PENDING = 400;

  private static final int FRAMES = 3;

  /** The same code without recall. It is compiled when it gets hot, like any other entry. */
  final NodeEntry worker;

  final int salt = System.identityHashCode(this);
  private final NodeEntry entry;
  private long credit = FIRST_CREDIT;
  private boolean isClosed;

  /** What the answers have saved. A call's cost includes what its own recursion was spared. */
  private long saved;

  Recall(NodeEntry entry, NodeEntry worker) {
    this.entry = entry;
    this.worker = worker;
  }

  boolean pays() {
    return credit > 0 && !isClosed;
  }

  boolean hasPaid() {
    return saved != 0 && pays();
  }

  /** Drops what a recall that no longer pays has kept. */
  void close(Strand strand) {
    RecallTable results = isClosed ? null : strand.results();
    isClosed = true;
    if (results != null) {
      results.forget(this);
    }
  }

  /** Null means that a tail call waits. */
  @Nullable Tree apply(Strand strand, int depth, Tree part) {
    RecallTable results = strand.results();
    credit -= LOOK_UP;
    if (results == null || results.pending >= MOST_PENDING) {
      return worker.routine.apply(strand, depth + FRAMES, part);
    }
    int hash = results.fingerprint.of(part);
    credit -= Math.min(results.fingerprint.steps() * HASHING, FIRST_CREDIT / 16);
    if (hash == Fingerprint.NONE) {
      credit -= credit / 2 + FIRST_CREDIT;
      return worker.routine.apply(strand, depth + FRAMES, part);
    }
    RecallTable.Known known = results.find(this, hash);
    if (known != null && (known.argument == part || areEqual(strand, known.argument, part))) {
      worker.countCall(strand);
      if (known.isDueForTiming()) {
        known.cost = costOf(strand, results, depth, part);
        return known.result;
      }
      long earning = Math.min(known.cost / DISCOUNT, USUAL_EARNING + known.cost / 128);
      credit = Math.min(credit + earning, MOST_CREDIT);
      saved += known.cost;
      return known.result;
    }
    long start = strand.run.now();
    int effects = strand.run.effects;
    long savedBefore = saved;
    Tree result = work(strand, results, depth + FRAMES, part);
    long elapsed = strand.run.now() - start;
    long cost = elapsed + saved - savedBefore;
    boolean isWanted =
        elapsed >= KEPT_AT_FIRST_SIGHT || (cost >= WORTH_KEEPING && results.sees(this, hash));
    if (isWanted && strand.run.effects == effects && pays()) {
      credit -= KEEPING;
      long worth = Math.min(cost, MOST_COST);
      results.keep(hash, new RecallTable.Known(this, part, result, worth));
    }
    return result;
  }

  private boolean areEqual(Strand strand, Tree kept, Tree given) {
    long start = strand.run.now();
    boolean areEqual = kept.sameAs(given);
    credit -= (strand.run.now() - start) / 4;
    return areEqual;
  }

  private long costOf(Strand strand, RecallTable results, int depth, Tree part) {
    long savedBefore = saved;
    long start = strand.run.now();
    work(strand, results, depth + FRAMES, part);
    return Math.min(strand.run.now() - start + saved - savedBefore, MOST_COST);
  }

  /** The steps of a loop are one application, so they go straight to the worker. */
  private Tree work(Strand strand, RecallTable results, int depth, Tree part) {
    results.pending++;
    try {
      Tree result = worker.routine.apply(strand, depth, part);
      return result != null ? result : strand.finish(depth, entry, worker);
    } finally {
      results.pending--;
    }
  }
}
