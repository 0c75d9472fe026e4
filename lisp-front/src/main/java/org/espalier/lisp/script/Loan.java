package org.espalier.lisp.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** Copies bindings that are not the Lisp's own variables into them, and back. */
final class Scopes {
  private final Variables variables;
  private final Map<String, @Nullable Object> fromGlobalScope = new HashMap<>();

  Scopes(Variables variables) {
    this.variables = variables;
  }

  /** Gives the values that the engine scope's names have to begin with. */
  Map<String, @Nullable Object> copyIn(ScriptContext context) {
    others(context, ScriptContext.GLOBAL_SCOPE).forEach(this::putUnlessHidden);
    Map<String, @Nullable Object> before = new HashMap<>();
    others(context, ScriptContext.ENGINE_SCOPE)
        .forEach(
            (name, value) -> {
              variables.put(name, value);
              before.put(name, variables.get(name));
            });
    return before;
  }

  /** A value that the script has left alone keeps its Java type. */
  void copyOut(ScriptContext context, Map<String, @Nullable Object> before) {
    for (String name : List.copyOf(before.keySet())) {
      Object after = variables.get(name);
      if (!Objects.equals(after, before.get(name))) {
        context.setAttribute(name, after, ScriptContext.ENGINE_SCOPE);
      }
    }
  }

  /** The global scope is shared with other languages, so what the Lisp cannot hold is passed by. */
  private void putUnlessHidden(String name, @Nullable Object value) {
    Object own = variables.get(name);
    if (own == null || own.equals(fromGlobalScope.get(name))) {
      try {
        variables.put(name, value);
        fromGlobalScope.put(name, variables.get(name));
      } catch (IllegalArgumentException notForTheLisp) {
        fromGlobalScope.remove(name);
      }
    }
  }

  private Map<String, Object> others(ScriptContext context, int scope) {
    Bindings bindings = context.getBindings(scope);
    return bindings == null || bindings == variables ? Map.of() : bindings;
  }
}
