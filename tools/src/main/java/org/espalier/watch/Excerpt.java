package org.espalier.watch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Both ends of a series that may be very long. */
final class Excerpt<T> {
  private final int each;
  private final List<T> first = new ArrayList<>();
  private final ArrayDeque<T> last = new ArrayDeque<>();
  private long omitted;

  Excerpt(int each) {
    this.each = each;
  }

  void add(T item) {
    (first.size() < each ? first : last).add(item);
    if (last.size() > each) {
      last.removeFirst();
      omitted++;
    }
  }

  List<String> lines(Function<T, String> show) {
    List<String> lines = new ArrayList<>(first.stream().map(show).toList());
    if (omitted > 0) {
      lines.add("... " + omitted + " more ...");
    }
    lines.addAll(last.stream().map(show).toList());
    return lines;
  }
}
