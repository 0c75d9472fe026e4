package org.espalier.kernel;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.Objects;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Where the variables are in the argument of the code being generated. A {@code let} makes the
 * argument (value, earlier argument), so each one puts the older variables a step further right.
 *
 * @param template the code under construction, if this is the inside of a {@code code} form
 */
record Environment(Map<Expr.Variable, Slot> slots, int level, @Nullable Template template) {
  static final Environment EMPTY = new Environment(HashMap.empty(), 0, null);

  /** A field or a constant that gave the variable when the environment was at this level. */
  record Slot(Tree code, int level) {}

  static Environment inside(Template template) {
    return new Environment(HashMap.empty(), 0, template);
  }

  Environment with(Expr.Variable variable, Tree code) {
    return new Environment(slots.put(variable, new Slot(code, level)), level, template);
  }

  Environment pushing(Expr.Variable variable) {
    return new Environment(slots, level + 1, template).with(variable, Code.LEFT);
  }

  boolean holds(Expr.Variable variable) {
    return slots.containsKey(variable);
  }

  /** Builds in just the part, so that code does not keep the rest of the variable alive. */
  Tree findOutside(Projection part) {
    Template inner = Objects.requireNonNull(template);
    return inner.outside.holds(part.variable())
        ? inner.hole(Emit.compose(part.builder(), inner.outside.find(part.variable())))
        : inner.outside.findOutside(part);
  }

  Tree find(Expr.Variable variable) {
    if (template != null && !holds(variable)) {
      return template.hole(Emit.constantOf(template.outside.find(variable)));
    }
    Slot slot = slots.get(variable).get();
    Tree code = slot.code;
    for (int i = slot.level; i < level && Emit.valueIfConstant(code) == null; i++) {
      code = Emit.compose(code, Code.RIGHT);
    }
    return code;
  }
}
