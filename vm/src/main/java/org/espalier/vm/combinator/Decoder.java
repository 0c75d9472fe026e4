package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Tree;

/** Finds the node of a cell, making it the first time. */
public final class Decoder {
  private Decoder() {}

  /** The node of a tree that is not nil. */
  public static Node node(Tree code) {
    return Memo.of(code) instanceof Node known ? known : decode(code);
  }

  /** The node of a tree that the program has supplied as a function. */
  public static Node callee(Tree code) {
    if (code.isNil()) {
      throw MachineError.RECURSION.raise();
    }
    return node(code);
  }

  /** The node that applies an operand. One that has been decoded before is shared. */
  static Node operand(Combinator form, Tree code, int index) {
    Tree operand = form.operand(code, index);
    return Memo.of(operand) instanceof Node known ? known.share() : decode(operand);
  }

  private static Node decode(Tree code) {
    Node node =
        switch (Combinator.of(code)) {
          case FIELD -> Field.decode(code);
          case CONSTANT -> new Constant(code);
          case COMPOSE -> new Compose(code);
          case COUPLE -> new Couple(code);
          case CONDITIONAL -> new Conditional(code);
          case GUARD -> new Guard(code);
          case RECUR -> new Recur(code);
          case REFER -> new Refer(code);
          case ASSIGN -> new Assign(code);
          case FAN -> new Fan(code);
          case COMPARE -> new Compare(code);
          case MEMBER -> new Member(code);
          case ITERATE -> new Iterate(code);
          case MAP -> new MapList(code);
          case FILTER -> new Filter(code);
          case REDUCE -> new Reduce(code);
          case SORT -> new Sort(code);
          case TRANSFER -> new Transfer(code);
          case MAPCUR -> new Mapcur(code);
          case CAT -> new Cat(code);
          case REVERSE -> new Reverse(code);
          case DISTRIBUTE -> new Distribute(code);
          case TRANSPOSE -> new Transpose(code);
          case WEIGHT -> new Weigh(code);
          case VERSION -> new Version(code);
          case NOTE -> new Note(code);
          case PROFILE -> new Profile(code);
          case LIBRARY -> HigherOrderCall.orPlain(code);
          case HAVE -> new Have(code);
          case INTERACT -> new Interact(code);
          case VACANT -> new Vacant(code);
        };
    node.attachTo(code);
    return node;
  }
}
