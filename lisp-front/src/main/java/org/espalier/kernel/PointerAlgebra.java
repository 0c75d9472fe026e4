package org.espalier.kernel;

import static org.espalier.vm.tree.Tree.NIL;

import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Tree;

/** The algebra of the pointers that {@code field} and {@code assign} take. */
final class PointerAlgebra {
  static final Tree LEFT = Tree.pair(Code.HERE, NIL);
  static final Tree RIGHT = Tree.pair(NIL, Code.HERE);

  private PointerAlgebra() {}

  static boolean isHere(Tree pointer) {
    return pointer.head().isNil() && pointer.tail().isNil();
  }

  private static boolean isStep(Tree pointer) {
    return pointer.head().isNil() != pointer.tail().isNil();
  }

  static Tree afterStep(Tree pointer) {
    return pointer.head().isNil() ? pointer.tail() : pointer.head();
  }

  static Tree sameStep(Tree model, Tree rest) {
    return model.head().isNil() ? Tree.pair(NIL, rest) : Tree.pair(rest, NIL);
  }

  static boolean isStraight(Tree pointer) {
    return isStep(pointer) ? isStraight(afterStep(pointer)) : isHere(pointer);
  }

  /** The pointer to {@code inner} within what a straight pointer points to. */
  static Tree within(Tree straight, Tree inner) {
    return isHere(straight) ? inner : sameStep(straight, within(afterStep(straight), inner));
  }

  /** The pointer that selects both, and takes the steps they share only once. */
  static Tree both(Tree first, Tree second) {
    boolean together =
        isStep(first) && isStep(second) && first.head().isNil() == second.head().isNil();
    return together
        ? sameStep(first, both(afterStep(first), afterStep(second)))
        : Tree.pair(first, second);
  }
}
