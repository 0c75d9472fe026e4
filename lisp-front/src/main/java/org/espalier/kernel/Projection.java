package org.espalier.kernel;

import io.vavr.collection.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What a straight pointer selects from a variable: a parameter, say, or a record's field. */
record Projection(Expr.Variable variable, Tree pointer) {
  private static final Tree MISSING = Code.compose(Code.LEFT, Code.constant(Tree.NIL));

  /** Null if the expression does anything else. */
  static @Nullable Projection selectedBy(Expr expr) {
    if (expr instanceof Expr.Variable variable) {
      return new Projection(variable, Code.HERE);
    }
    if (expr instanceof Expr.Apply apply
        && apply.code() instanceof Expr.Constant code
        && !code.value().isNil()
        && Combinator.of(code.value()) == Combinator.FIELD
        && PointerAlgebra.isStraight(code.value().tail())) {
      Projection whole = selectedBy(apply.argument());
      return whole == null
          ? null
          : new Projection(
              whole.variable, PointerAlgebra.within(whole.pointer, code.value().tail()));
    }
    return null;
  }

  /**
   * Code that takes a variable's value to a copy with only the parts that an expression uses. A
   * part that was missing still is.
   */
  static Tree keeping(Expr.Variable variable, Expr user) {
    List<Tree> used = pointersInto(variable, user);
    return used.isEmpty() ? Code.IDENTITY : keeping(used);
  }

  private static List<Tree> pointersInto(Expr.Variable variable, Expr expr) {
    Projection part = selectedBy(expr);
    if (part == null) {
      return expr.parts().flatMap(inner -> pointersInto(variable, inner));
    }
    return part.variable == variable ? List.of(part.pointer) : List.empty();
  }

  private static Tree keeping(List<Tree> pointers) {
    if (pointers.isEmpty() || pointers.exists(PointerAlgebra::isHere)) {
      return pointers.isEmpty() ? Code.constant(Tree.NIL) : Code.IDENTITY;
    }
    var sides = pointers.partition(pointer -> pointer.tail().isNil());
    Tree left = keeping(sides._1.map(PointerAlgebra::afterStep));
    Tree right = keeping(sides._2.map(PointerAlgebra::afterStep));
    if (left == Code.IDENTITY && right == Code.IDENTITY) {
      return Code.IDENTITY;
    }
    Tree copy = Emit.couple(within(left, Code.LEFT), within(right, Code.RIGHT));
    return Code.conditional(Code.IDENTITY, copy, Code.IDENTITY);
  }

  private static Tree within(Tree code, Tree side) {
    return Emit.valueIfConstant(code) != null ? code : Emit.compose(code, side);
  }

  /** Takes the variable's value to code that gives the part, or that raises if it is not there. */
  Tree builder() {
    return builder(pointer);
  }

  private static Tree builder(Tree pointer) {
    if (PointerAlgebra.isHere(pointer)) {
      return Emit.constantOf(Code.IDENTITY);
    }
    Tree step = Code.field(PointerAlgebra.sameStep(pointer, Code.HERE));
    Tree onward = Emit.compose(builder(PointerAlgebra.afterStep(pointer)), step);
    return Code.conditional(Code.IDENTITY, onward, Code.constant(MISSING));
  }
}
