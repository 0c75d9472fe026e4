package org.espalier.kernel;

import io.vavr.collection.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Reduces {@code match} to tests: a pattern is a name, a constant, or a list of patterns. */
final class Matching {
  private static final int DEEPEST_EXPANSION = 1000;

  private final Expander expander;
  private final Scope outer;

  // What the clause in hand has gathered so far.
  private Scope scope;
  private List<Expr> tests = List.empty();

  Matching(Expander expander, Scope outer) {
    this.expander = expander;
    this.outer = outer;
    this.scope = outer;
  }

  Expr match(Syntax.Form form) {
    List<Syntax> operands =
        form.operands(2, Integer.MAX_VALUE, "(match value (pattern result) ...)");
    Expr.Variable subject = new Expr.Variable();
    Tree failure =
        Code.guard(
            Code.compose(Code.COMPARE, Code.constant(Tree.NIL)),
            Code.constant(Text.lines("no pattern matches")));
    return new Expr.Let(
        subject,
        expander.expand(operands.head(), outer),
        operands
            .tail()
            .foldRight(
                Expr.primitive(failure, Expr.NIL),
                (clause, otherwise) -> clause(clause, subject, otherwise)));
  }

  private Expr clause(Syntax clause, Expr subject, Expr otherwise) {
    List<Syntax> parts = clause.asList("(pattern result)");
    if (parts.size() != 2) {
      throw clause.place().error("expected (pattern result)");
    }
    scope = outer;
    tests = List.empty();
    pattern(parts.head(), subject, 0);
    Expr result = expander.expand(parts.last(), scope);
    return tests.isEmpty()
        ? result
        : new Expr.If(
            tests.reduceLeft((later, test) -> new Expr.If(test, later, Expr.NIL)),
            result,
            otherwise);
  }

  private void pattern(@Nullable Syntax pattern, Expr value, int expansions) {
    if (pattern == null) {
      equalTo(Expr.NIL, value);
    } else if (pattern instanceof Syntax.Name) {
      scope = scope.with(pattern, value);
    } else if (pattern instanceof Syntax.Form form
        && !List.of("quote", "const").contains(form.keyword())) {
      list(form, value, expansions);
    } else {
      equalTo(expander.expand(pattern, outer), value);
    }
  }

  private void list(Syntax.Form form, Expr value, int expansions) {
    if (expansions > DEEPEST_EXPANSION) {
      throw form.place().error("the expansion of this pattern does not end");
    }
    Syntax expansion = form.rest() == null ? expander.macro(form, outer).getOrNull() : null;
    if (expansion != null) {
      pattern(expansion, value, expansions + 1);
      return;
    }
    Expr rest = value;
    for (Syntax item : form.items()) {
      tests = tests.prepend(rest);
      pattern(item, Expr.select(PointerAlgebra.LEFT, rest), expansions);
      rest = Expr.select(PointerAlgebra.RIGHT, rest);
    }
    pattern(form.rest(), rest, expansions);
  }

  private void equalTo(Expr constant, Expr value) {
    tests =
        tests.prepend(
            constant.equals(Expr.NIL)
                ? new Expr.If(value, Expr.NIL, Expr.TRUE)
                : Expr.primitive(Code.COMPARE, new Expr.Pair(value, constant)));
  }
}
