package org.espalier.view;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Tree;

/**
 * Guesses which parts of a tree are text and which are code. Nothing in a tree says, and a wrong
 * guess costs only readability.
 */
final class Survey {
  /** Small code is often a short string too, but seldom one with this many letters. */
  private static final int CONVINCING = 4;

  private static final int LARGE = 40;
  private static final int NO = -1;

  /**
   * What was found at one cell.
   *
   * @param letters as a string, how many printable characters it has; NO if it is none
   * @param lineLetters the same as a list of strings
   * @param fields as code, how many short fields it applies; NO if it applies nonsense
   * @param weight its number of pairs, up to LARGE
   */
  private record Facts(int letters, int lineLetters, int fields, int weight) {}

  private final IdentityHashMap<Tree, Facts> found = new IdentityHashMap<>();

  Survey(Tree root) {
    found.put(Tree.NIL, new Facts(0, 0, NO, 0));
    ArrayDeque<Tree> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Tree cell = pending.peek();
      if (found.containsKey(cell)) {
        pending.pop();
      } else if (!found.containsKey(cell.head())) {
        pending.push(cell.head());
      } else if (!found.containsKey(cell.tail())) {
        pending.push(cell.tail());
      } else {
        found.put(cell, examine(cell));
      }
    }
  }

  /** Whether it is a string with something to read in it. */
  boolean isString(Tree tree) {
    return facts(tree).letters > 0;
  }

  /** Whether a file with this tree had better be shown as code. */
  boolean mayBeCode(Tree tree) {
    if (tree.isNil() || isText(tree)) {
      return false;
    }
    Combinator form = Combinator.of(tree);
    for (int i = 0; i < form.arity(); i++) {
      Tree operand = form.operand(tree, i);
      if (Role.ofOperand(form, i) == Role.FUNCTION && (isText(operand) || isOddField(operand))) {
        return false;
      }
    }
    return form != Combinator.VACANT && !isOddField(tree);
  }

  /** Any list that begins with nil is a field, but nobody writes so large a pointer. */
  private boolean isOddField(Tree code) {
    return code.head().isNil() && facts(code).weight == LARGE;
  }

  /** Whether a part of some data is unlikely to be anything but code. */
  boolean isSurelyCode(Tree tree) {
    return facts(tree).fields >= 2 && mayBeCode(tree) && Characters.codeOf(tree) < 0;
  }

  private boolean isText(Tree tree) {
    Facts facts = facts(tree);
    return Math.max(facts.letters, facts.lineLetters) >= (facts.fields == NO ? 1 : CONVINCING);
  }

  private Facts examine(Tree cell) {
    int code = Characters.codeOf(cell.head());
    int letter = code < 0 ? NO : code >= ' ' || code == '\n' || code == '\t' ? 1 : 0;
    Facts rest = facts(cell.tail());
    Facts first = facts(cell.head());
    int weight = Math.min(LARGE, first.weight + rest.weight + 1);
    return new Facts(
        sum(letter, rest.letters),
        sum(first.letters, rest.lineLetters),
        fields(cell, weight),
        weight);
  }

  private int fields(Tree code, int weight) {
    Combinator form = Combinator.of(code);
    if (form == Combinator.VACANT || (form == Combinator.FIELD && weight == LARGE)) {
      return NO;
    }
    boolean plain = form == Combinator.FIELD && Spelling.path(code.tail(), 8) != null;
    int fields = plain && !code.sameAs(Code.IDENTITY) ? 1 : 0;
    for (int i = 0; i < form.arity(); i++) {
      if (Role.ofOperand(form, i) == Role.FUNCTION) {
        fields = sum(fields, facts(form.operand(code, i)).fields);
      }
    }
    return fields;
  }

  private static int sum(int a, int b) {
    return a == NO || b == NO ? NO : Math.min(a + b, CONVINCING);
  }

  private Facts facts(Tree cell) {
    return Objects.requireNonNull(found.get(cell));
  }
}
