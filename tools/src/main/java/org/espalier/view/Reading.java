package org.espalier.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * One way to write the top of a tree: a word, or a bracket round some parts.
 *
 * @param opening the word, or such as {@code compose(}, {@code (} or {@code <}
 */
record Reading(String opening, List<Subtree> parts) {
  private static final int LONGEST_PATH = 64;

  /** A tree that is still to be read. */
  record Subtree(Tree tree, Role role) {}

  static Reading of(Subtree part, Survey survey) {
    if (part.tree.isNil()) {
      return word("nil");
    }
    return switch (part.role) {
      case POINTER -> pointer(part.tree);
      case FUNCTION -> isWritable(part.tree) ? code(part.tree) : data(part.tree, survey);
      case DATA -> isCode(part.tree, survey) ? code(part.tree) : data(part.tree, survey);
    };
  }

  private static boolean isCode(Tree tree, Survey survey) {
    return survey.isSurelyCode(tree) && isWritable(tree);
  }

  /** The machine ignores part of a version or profile form, which its name would not bring back. */
  private static boolean isWritable(Tree code) {
    Combinator form = Combinator.of(code);
    return switch (form) {
      case VACANT -> false;
      case VERSION -> code.sameAs(Code.VERSION);
      case PROFILE -> code.sameAs(Code.profile(form.operand(code, 0), form.operand(code, 1)));
      default -> true;
    };
  }

  private static Reading code(Tree code) {
    String word = Spelling.word(code);
    if (word != null) {
      return word(word);
    }
    Combinator form = Combinator.of(code);
    List<Subtree> operands = new ArrayList<>();
    for (int i = 0; i < form.arity(); i++) {
      operands.add(new Subtree(form.operand(code, i), Role.ofOperand(form, i)));
    }
    // f((a,b)) is f(a,b).
    boolean lonePointer = form.arity() == 1 && operands.get(0).role == Role.POINTER;
    List<Subtree> sides = lonePointer ? pointer(operands.get(0).tree).parts : List.of();
    return new Reading(Spelling.name(form) + "(", sides.isEmpty() ? operands : sides);
  }

  private static Reading pointer(Tree pointer) {
    String path = Spelling.path(pointer, LONGEST_PATH);
    return path != null
        ? word(path)
        : new Reading(
            "(",
            List.of(
                new Subtree(pointer.head(), Role.POINTER),
                new Subtree(pointer.tail(), Role.POINTER)));
  }

  private static Reading data(Tree tree, Survey survey) {
    if (survey.isString(tree)) {
      return word(Spelling.string(Objects.requireNonNull(Text.string(tree))));
    }
    String natural = Spelling.natural(tree);
    String word = natural != null ? natural : Spelling.atom(tree);
    if (word != null) {
      return word(word);
    }
    List<Subtree> items = new ArrayList<>();
    Tree rest = tree;
    do {
      items.add(new Subtree(rest.head(), Role.DATA));
      rest = rest.tail();
    } while (!rest.isNil() && !survey.isString(rest) && !isCode(rest, survey));
    if (!rest.isNil()) {
      items.add(new Subtree(rest, Role.DATA));
    }
    return new Reading(rest.isNil() ? "<" : "(", items);
  }

  private static Reading word(String word) {
    return new Reading(word, List.of());
  }
}
