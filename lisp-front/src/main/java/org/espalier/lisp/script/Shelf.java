package org.espalier.lisp.script;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the Lisp's value for as long as Java holds the copy that it was given, so that a port or a
 * pair which comes back in a later script's bindings is the same one.
 */
final class Shelf {
  private final ReferenceQueue<Object> dropped = new ReferenceQueue<>();
  private final Map<Integer, List<Place>> byIdentity = new HashMap<>();
  private final Deque<String> vacant = new ArrayDeque<>();
  private long places;

  private static final class Place extends WeakReference<Object> {
    final int identity;
    final String variable;

    Place(Object copy, String variable, ReferenceQueue<Object> queue) {
      super(copy, queue);
      identity = System.identityHashCode(copy);
      this.variable = variable;
    }
  }

  /** Keeps the value of a variable, of which Java has this copy. */
  TopLevel keep(TopLevel lisp, String variable, @Nullable Object copy) {
    if (!(copy instanceof Printed || copy instanceof List<?>)) {
      return lisp;
    }
    String free = vacant.isEmpty() ? TopLevel.hidden("kept " + places++) : vacant.pop();
    Place place = new Place(copy, free, dropped);
    byIdentity.computeIfAbsent(place.identity, identity -> new ArrayList<>()).add(place);
    return lisp.assign(free, Data.valueOf(variable));
  }

  /** The datum for the original of a copy; null if there is none, or if they now differ. */
  @Nullable Tree original(TopLevel lisp, @Nullable Object copy) {
    for (Place place : byIdentity.getOrDefault(System.identityHashCode(copy), List.of())) {
      if (place.refersTo(copy)
          && (copy instanceof Printed || Objects.equals(copy, lisp.value(place.variable)))) {
        return Data.valueOf(place.variable);
      }
    }
    return null;
  }

  /** Lets go of the values whose copies are gone. */
  TopLevel tidy(TopLevel lisp) {
    TopLevel tidied = lisp;
    for (Reference<?> gone = dropped.poll(); gone instanceof Place place; gone = dropped.poll()) {
      byIdentity.computeIfPresent(
          place.identity, (identity, list) -> list.remove(place) && list.isEmpty() ? null : list);
      vacant.push(place.variable);
      tidied = tidied.assign(place.variable, Data.UNBOUND);
    }
    return tidied;
  }
}
