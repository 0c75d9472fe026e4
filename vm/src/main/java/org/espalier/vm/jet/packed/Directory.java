package org.espalier.vm.jet.packed;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pages of a {@link Heap}. Addresses are given out in order, so a page is nearly always
 * at the place that the low bits of its number name. A page is no object but a place in each of
 * these arrays, which spares a read one miss of the cache.
 */
final class Directory {
  static final int ABSENT = -1;

  private static final long SCATTER = 0x9e3779b97f4a7c15L;

  /** Each page's number with its sign bit flipped, so that a free place has 0. */
  private final long[] marks;

  /** Each of these two is null for a page until it is needed. */
  final @Nullable Tree[] @Nullable [] trees;

  /** Integers, where the collector need not look. They are flipped as the marks are. */
  final long[] @Nullable [] numbers;

  /** False for a page that an earlier line has too, which must be copied before it is written. */
  final boolean[] isOwn;

  private int count;

  Directory(int places) {
    this(new long[places], new Tree[places][], new long[places][], 0);
  }

  private Directory(
      long[] marks, @Nullable Tree[] @Nullable [] trees, long[] @Nullable [] numbers, int count) {
    this.marks = marks;
    this.trees = trees;
    this.numbers = numbers;
    this.count = count;
    isOwn = new boolean[marks.length];
  }

  /** The page's place, or {@link #ABSENT}. */
  int find(long page) {
    int place = (int) page & (marks.length - 1);
    long mark = marks[place];
    return mark == (page ^ Word.NONE) ? place : mark == 0 ? ABSENT : findAny(page);
  }

  private int findAny(long page) {
    int place = placeFor(page);
    return marks[place] == 0 ? ABSENT : place;
  }

  /** The page's place, or the free one that it would get. */
  private int placeFor(long page) {
    int step = (int) ((page * SCATTER) >>> 32) | 1;
    int place = (int) page & (marks.length - 1);
    while (marks[place] != 0 && marks[place] != (page ^ Word.NONE)) {
      place = (place + step) & (marks.length - 1);
    }
    return place;
  }

  int places() {
    return marks.length;
  }

  boolean isTaken(int place) {
    return marks[place] != 0;
  }

  long pageAt(int place) {
    return marks[place] ^ Word.NONE;
  }

  boolean isFull() {
    return 3 * count >= marks.length;
  }

  /** The page must be new, and there must be room. Gives its place. */
  int add(
      long page, @Nullable Tree @Nullable [] itsTrees, long @Nullable [] itsNumbers, boolean own) {
    int place = placeFor(page);
    trees[place] = itsTrees;
    numbers[place] = itsNumbers;
    isOwn[place] = own;
    marks[place] = page ^ Word.NONE;
    count++;
    return place;
  }

  Directory doubled() {
    Directory larger = new Directory(2 * marks.length);
    for (int place = 0; place < marks.length; place++) {
      if (isTaken(place)) {
        larger.add(pageAt(place), trees[place], numbers[place], isOwn[place]);
      }
    }
    return larger;
  }

  /** The same pages, none of which is its own. */
  Directory shared() {
    return new Directory(marks.clone(), trees.clone(), numbers.clone(), count);
  }
}
