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
final class ExportedValues {
  private final ReferenceQueue<Object> dropped = new ReferenceQueue<>();
  private final Map<Integer, List<Export>> byIdentity = new HashMap<>();
  private final Deque<String> vacant = new ArrayDeque<>();
  private long count;

  private static final class Export extends WeakReference<Object> {
    final int identity;
    final String variable;

    Export(Object copy, String variable, ReferenceQueue<Object> queue) {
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
    String free = vacant.isEmpty() ? TopLevel.hidden("kept " + count++) : vacant.pop();
    Export export = new Export(copy, free, dropped);
    byIdentity.computeIfAbsent(export.identity, identity -> new ArrayList<>()).add(export);
    return lisp.assign(free, Data.valueOf(variable));
  }

  /** The datum for the original of a copy; null if there is none, or if they now differ. */
  @Nullable Tree original(TopLevel lisp, @Nullable Object copy) {
    for (Export export : byIdentity.getOrDefault(System.identityHashCode(copy), List.of())) {
      if (export.refersTo(copy)
          && (copy instanceof Printed || Objects.equals(copy, lisp.value(export.variable)))) {
        return Data.valueOf(export.variable);
      }
    }
    return null;
  }

  /** Lets go of the values whose copies are gone. */
  TopLevel tidy(TopLevel lisp) {
    TopLevel tidied = lisp;
    for (Reference<?> gone = dropped.poll(); gone instanceof Export export; gone = dropped.poll()) {
      byIdentity.computeIfPresent(
          export.identity, (identity, list) -> list.remove(export) && list.isEmpty() ? null : list);
      vacant.push(export.variable);
      tidied = tidied.assign(export.variable, Data.UNBOUND);
    }
    return tidied;
  }
}
