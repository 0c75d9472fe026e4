package org.espalier.lisp.script;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Lends a context's bindings to the Lisp's top level for one script. If its engine scope is not the
 * engine's own, the own variables are put aside meanwhile.
 */
final class ScriptScope {
  private final ExportedValues exported;

  /** Null for the engine's own scope. */
  private final @Nullable Bindings guest;

  private final List<String> putAside;
  private final Map<String, @Nullable Object> lent = new HashMap<>();
  private TopLevel start;

  ScriptScope(TopLevel own, Variables ownScope, ScriptContext context, ExportedValues exported) {
    this.exported = exported;
    Bindings scope = context.getBindings(ScriptContext.ENGINE_SCOPE);
    guest = scope == ownScope ? null : scope;
    start = exported.tidy(own);
    putAside = guest == null ? List.of() : own.names();
    for (int i = 0; i < putAside.size(); i++) {
      String name = putAside.get(i);
      start = start.assign(asideName(i), Data.valueOf(name));
      if (own.isBuiltIn(name)) {
        lent.put(name, start.value(name));
      } else {
        start = start.assign(name, Data.UNBOUND);
      }
    }
    Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    if (global != null) {
      new HashMap<>(global).forEach((name, value) -> lendUnlessIn(scope, name, value));
    }
    if (guest != null) {
      new HashMap<>(guest).forEach(this::lend);
    }
  }

  /** The Lisp as the script is to find it. */
  TopLevel start() {
    return start;
  }

  private static String asideName(int index) {
    return TopLevel.hidden("own " + index);
  }

  private void lendUnlessIn(@Nullable Bindings scope, String name, @Nullable Object value) {
    if (scope == null || name.isEmpty() || !scope.containsKey(name)) {
      lend(name, value);
    }
  }

  private void lend(String name, @Nullable Object value) {
    try {
      Tree original = exported.original(start, value);
      start = start.assign(name, original != null ? original : Data.of(value));
      lent.put(name, start.value(name));
    } catch (IllegalArgumentException notForTheLisp) {
      // Bindings are shared with other languages, so what the Lisp cannot hold is passed by.
    }
  }

  /** The Lisp with only its own variables again. It changes nothing, so any thread may ask. */
  TopLevel withoutBindings(TopLevel lisp) {
    TopLevel own = lisp;
    if (guest == null) {
      for (String name : lent.keySet()) {
        own = isAsLent(name, lisp.value(name)) ? own.assign(name, Data.UNBOUND) : own;
      }
      return own;
    }
    for (String name : lisp.names()) {
      own = own.assign(name, Data.UNBOUND);
    }
    for (int i = 0; i < putAside.size(); i++) {
      own =
          own.assign(putAside.get(i), Data.valueOf(asideName(i)))
              .assign(asideName(i), Data.UNBOUND);
    }
    return own;
  }

  /**
   * Notes in {@code changes} what the script has set, and gives the Lisp with only its own
   * variables. A value that the script has left alone is not noted, and so keeps its Java type.
   */
  TopLevel settle(TopLevel lisp, Map<String, @Nullable Object> changes) {
    TopLevel keeping = lisp;
    if (guest != null) {
      Set<String> names = new HashSet<>(lisp.names());
      names.addAll(lent.keySet());
      names.remove("");
      for (String name : names) {
        Object value = lisp.value(name);
        if (!isAsLent(name, value)) {
          changes.put(name, value);
          keeping = exported.keep(keeping, name, value);
        }
      }
    }
    return withoutBindings(keeping);
  }

  private boolean isAsLent(String name, @Nullable Object value) {
    return Objects.equals(value, lent.get(name));
  }
}
