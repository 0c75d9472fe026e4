package org.espalier.watch;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.espalier.view.Brief;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Tree;

/** Puts applications into words. It learns which trees are functions by seeing them recurse. */
final class Describer {
  private static final int CODE_WIDTH = 36;
  private static final int DATA_WIDTH = 44;

  /** Code that is built as the program runs must not be kept for ever. */
  private static final int MOST_FUNCTIONS = 100_000;

  private final Set<Tree> functions = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Brief brief = new Brief(functions::contains);

  void notice(Tree code, Tree argument) {
    // Small trees are shared, so a tiny function may be the very cell of a character.
    if (!argument.isNil() && argument.head() == code && Characters.codeOf(code) < 0) {
      if (functions.size() == MOST_FUNCTIONS) {
        functions.clear();
      }
      functions.add(code);
    }
  }

  static boolean isNamed(Tree code) {
    Combinator form = Combinator.of(code);
    return form == Combinator.NOTE || form == Combinator.PROFILE;
  }

  String code(Tree code) {
    if (!isNamed(code)) {
      return brief.code(code, CODE_WIDTH);
    }
    Combinator form = Combinator.of(code);
    return (form == Combinator.NOTE ? "note " : "profile ") + data(form.operand(code, 1));
  }

  String data(Tree tree) {
    return brief.data(tree, DATA_WIDTH);
  }

  String application(Tree code, Tree argument) {
    return code(code) + "  on  " + data(argument);
  }
}
