package org.espalier.generators;

import static org.espalier.vm.code.Code.HERE;
import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.pair;

import java.util.Random;
import org.espalier.vm.tree.Tree;

/** Draws pointers into an argument of which some pairs are known. */
record RandomPointers(Random random) {
  /** One pointer in this many takes a step that may fail. */
  private static final int RISK = 40;

  /** The straight pointer for steps such as "rl", the head of the tail. */
  static Tree to(String steps) {
    if (steps.isEmpty()) {
      return HERE;
    }
    Tree rest = to(steps.substring(1));
    return steps.charAt(0) == 'l' ? pair(rest, NIL) : pair(NIL, rest);
  }

  /** What is known once the tree at a straight pointer has proved not to be nil. */
  static Tree tested(Tree pointer, Tree known) {
    Tree cell = known.isNil() ? HERE : known;
    if (pointer.head().isNil() == pointer.tail().isNil()) {
      return pointer.head().isNil() ? cell : known;
    }
    return pointer.head().isNil()
        ? pair(cell.head(), tested(pointer.tail(), cell.tail()))
        : pair(tested(pointer.head(), cell.head()), cell.tail());
  }

  /** A pointer in place of the piece's code, and what is known of the tree that it selects. */
  Piece into(Tree known, int forks) {
    if (forks > 0 && random.nextInt(5) == 0) {
      Piece u = into(known, forks - 1);
      Piece v = into(known, forks - 1);
      return new Piece(pair(u.code(), v.code()), pair(u.known(), v.known()));
    }
    if (known.isNil() ? random.nextInt(RISK) != 0 : random.nextInt(3) == 0) {
      return new Piece(HERE, known);
    }
    boolean left = random.nextBoolean();
    Piece rest = into(known.isNil() ? NIL : left ? known.head() : known.tail(), forks);
    return new Piece(left ? pair(rest.code(), NIL) : pair(NIL, rest.code()), rest.known());
  }
}
