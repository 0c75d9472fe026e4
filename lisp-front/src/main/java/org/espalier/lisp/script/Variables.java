package org.espalier.lisp.script;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.script.Bindings;
import org.espalier.lisp.Dialect;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The engine's own scope: the Lisp's top level, where to be absent is to be nil. No call waits for
 * a script, since that script's own reader or writer may be the caller.
 */
final class Variables extends AbstractMap<String, Object> implements Bindings {
  /** Tools bind objects of their own, and expect them back. The Lisp never sees these. */
  private final Map<String, Object> foreign = new HashMap<>();

  /** The data that were put while a script ran. They take effect when it ends. */
  private final Map<String, Tree> deferred = new HashMap<>();

  private TopLevel resting;
  private @Nullable Supplier<TopLevel> running;

  Variables(Dialect dialect) {
    resting = TopLevel.fresh(dialect);
  }

  /** Until {@link #checkIn}, a script has the Lisp, and values are read from its progress. */
  synchronized void checkOut(Supplier<TopLevel> progress) {
    running = progress;
  }

  synchronized void checkIn(TopLevel later) {
    running = null;
    resting = withDeferred(later);
    deferred.clear();
  }

  synchronized TopLevel resting() {
    return resting;
  }

  private TopLevel current() {
    return running == null ? resting : withDeferred(running.get());
  }

  private TopLevel withDeferred(TopLevel lisp) {
    TopLevel changed = lisp;
    for (Entry<String, Tree> put : deferred.entrySet()) {
      changed = changed.assign(put.getKey(), put.getValue());
    }
    return changed;
  }

  @Override
  public synchronized @Nullable Object get(Object key) {
    String name = checked(key);
    Object value = current().value(name);
    return value == null ? foreign.get(name) : value;
  }

  @Override
  public synchronized @Nullable Object put(String name, @Nullable Object value) {
    Object old = get(name);
    boolean data = Data.isData(value);
    Tree datum = data ? Data.of(value) : Tree.NIL;
    TopLevel changed = resting.assign(name, datum);
    if (running == null) {
      resting = changed;
    } else {
      deferred.put(name, datum);
    }
    foreign.compute(name, (same, before) -> data ? null : value);
    return old;
  }

  @Override
  public @Nullable Object remove(Object key) {
    return put(checked(key), null);
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public void clear() {
    keySet().forEach(this::remove);
  }

  /** A copy, which later changes do not reach. */
  @Override
  public synchronized Set<Entry<String, Object>> entrySet() {
    Map<String, Object> all = new HashMap<>(foreign);
    TopLevel lisp = current();
    lisp.names().forEach(name -> all.put(name, lisp.value(name)));
    return Collections.unmodifiableMap(all).entrySet();
  }

  private static String checked(Object key) {
    String name = (String) key;
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a name cannot be empty");
    }
    return name;
  }
}
