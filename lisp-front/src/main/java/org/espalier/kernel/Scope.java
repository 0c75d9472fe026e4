package org.espalier.kernel;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** What the local names stand for: a variable, or a part of one. */
record Scope(Map<String, Expr> meanings, Map<String, Integer> loopArities) {
  static final Scope EMPTY = new Scope(HashMap.empty(), HashMap.empty());

  Option<Expr> find(Syntax.Name name) {
    return meanings.get(name.key());
  }

  Scope withLoop(Syntax.Name name, Expr closure, int arity) {
    return new Scope(meanings.put(name.key(), closure), loopArities.put(name.key(), arity));
  }

  /** Binds the names in a pattern to the parts of a value. Nothing is checked or computed. */
  Scope with(Syntax pattern, Expr value) {
    if (pattern instanceof Syntax.Name name) {
      if (name.text().contains(".")) {
        throw name.place().error("a variable's name cannot have a dot in it");
      }
      return name.text().equals("_")
          ? this
          : new Scope(meanings.put(name.key(), value), loopArities.remove(name.key()));
    }
    Syntax.Form form = pattern.asForm("a name, or a list of names to take a value apart");
    Scope scope = this;
    Expr rest = value;
    for (Syntax item : form.items()) {
      scope = scope.with(item, Expr.select(PointerAlgebra.LEFT, rest));
      rest = Expr.select(PointerAlgebra.RIGHT, rest);
    }
    return form.rest() == null ? scope : scope.with(form.rest(), rest);
  }

  Scope withParameters(List<Syntax> parameters, Expr argument) {
    if (parameters.size() <= 1) {
      return parameters.isEmpty() ? this : with(parameters.head(), argument);
    }
    return with(
        new Syntax.Form(parameters.init(), parameters.last(), parameters.head().place()), argument);
  }
}
