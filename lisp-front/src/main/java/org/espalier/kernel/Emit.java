package org.espalier.kernel;

import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Builds combinators, in a shorter form where one gives the same results. */
final class Emit {
  private Emit() {}

  static @Nullable Tree valueIfConstant(Tree code) {
    return Combinator.of(code) == Combinator.CONSTANT ? Combinator.CONSTANT.operand(code, 0) : null;
  }

  private static boolean isField(Tree code) {
    return Combinator.of(code) == Combinator.FIELD;
  }

  private static boolean isIdentity(Tree code) {
    return isField(code) && PointerAlgebra.isHere(code.tail());
  }

  static Tree compose(Tree f, Tree g) {
    if (isIdentity(f) || isIdentity(g)) {
      return isIdentity(f) ? g : f;
    }
    if (isField(f) && isField(g) && PointerAlgebra.isStraight(g.tail())) {
      return Code.field(PointerAlgebra.within(g.tail(), f.tail()));
    }
    if (isField(g) && f.sameAs(Code.META)) {
      return Code.recur(g.tail());
    }
    return Code.compose(f, g);
  }

  static Tree couple(Tree f, Tree g) {
    Tree head = valueIfConstant(f);
    Tree tail = valueIfConstant(g);
    if (head != null && tail != null) {
      return Code.constant(Tree.pair(head, tail));
    }
    return isField(f) && isField(g)
        ? Code.field(PointerAlgebra.both(f.tail(), g.tail()))
        : Code.couple(f, g);
  }

  static Tree conditional(Tree test, Tree yes, Tree no) {
    Tree truth = valueIfConstant(test);
    if (truth != null) {
      return truth.isNil() ? no : yes;
    }
    if (isNegation(test)) {
      return conditional(Combinator.CONDITIONAL.operand(test, 0), no, yes);
    }
    return Code.conditional(test, yes, no);
  }

  private static boolean isNegation(Tree code) {
    return Combinator.of(code) == Combinator.CONDITIONAL
        && Tree.NIL.equals(valueIfConstant(Combinator.CONDITIONAL.operand(code, 1)))
        && Tree.TRUE.equals(valueIfConstant(Combinator.CONDITIONAL.operand(code, 2)));
  }

  /** Applies the code that {@code code} computes, as {@code meta (compose(it,right), x)}. */
  static Tree applyComputed(Tree code, Tree argument) {
    Tree ignoringItself = couple(couple(code, Code.constant(Code.RIGHT)), Code.constant(Tree.NIL));
    return compose(Code.META, couple(ignoringItself, argument));
  }

  /** Computes the code {@code constant(v)}, where {@code value} computes v. */
  static Tree constantOf(Tree value) {
    Tree nil = Code.constant(Tree.NIL);
    return couple(couple(nil, value), nil);
  }
}
