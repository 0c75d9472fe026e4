package org.espalier.generators;

import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;

import java.util.Random;
import org.espalier.check.RandomTrees;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Draws a program. Code drawn blindly nearly always takes nil apart at once, so this keeps track of
 * the pairs that an argument is known to have, and seldom reaches beyond them.
 */
final class Composer {
  private static final Tree[] ON_PAIRS = {Code.COMPARE, Code.MEMBER, Code.CAT, Code.DISTRIBUTE};
  private static final Tree[] ON_ANYTHING = {Code.REVERSE, Code.WEIGHT};

  private final Random random;
  private final RandomTrees trees;
  private final RandomPointers pointers;

  Composer(Random random) {
    this.random = random;
    trees = new RandomTrees(random);
    pointers = new RandomPointers(random);
  }

  Piece function(Tree known, int depth) {
    if (depth <= 0) {
      return leaf(known);
    }
    int below = depth - 1;
    return switch (random.nextInt(24)) {
      case 0, 1, 2 -> after(function(known, below), below);
      case 3, 4 -> after(couple(known, below), below);
      case 5, 6, 7 -> couple(known, below);
      case 8, 9 -> branch(known, below);
      case 10 -> Piece.unknown(Code.guard(risky(known, below), risky(NIL, below)));
      case 11 -> Piece.unknown(assignment(known, below));
      case 12 -> new Piece(onPair(Code.fan(code(NIL, below)), known, below), TRUE);
      case 13 -> annotated(function(known, below));
      case 14, 15, 16, 17 -> Piece.unknown(new Recursions(this, random, below).loop(known));
      case 18, 19, 20, 21 -> Piece.unknown(new Recursions(this, random, below).recursion(known));
      case 22 -> Piece.unknown(onPair(oneOf(ON_PAIRS), known, below));
      default -> leaf(known);
    };
  }

  Tree code(Tree known, int depth) {
    return function(known, depth).code();
  }

  Tree datum() {
    return trees.data(1);
  }

  private Piece leaf(Tree known) {
    int choice = random.nextInt(60);
    if (choice < 36) {
      Piece pointer = pointers.into(known, 2);
      return new Piece(Code.field(pointer.code()), pointer.known());
    }
    if (choice < 44) {
      Tree value = datum();
      return new Piece(Code.constant(value), value);
    }
    return Piece.unknown(
        switch (choice) {
          case 44 -> Code.TRANSPOSE;
          case 45 -> random.nextBoolean() ? Code.VERSION : trees.ofWeight(1 + random.nextInt(12));
          case 46 -> oneOf(ON_PAIRS);
          default -> oneOf(known.isNil() || random.nextInt(3) == 0 ? ON_ANYTHING : ON_PAIRS);
        });
  }

  private Piece after(Piece first, int depth) {
    Piece second = function(first.known(), depth);
    return new Piece(Code.compose(second.code(), first.code()), second.known());
  }

  private Piece couple(Tree known, int depth) {
    Piece f = function(known, depth);
    Piece g = function(known, depth);
    return new Piece(Code.couple(f.code(), g.code()), pair(f.known(), g.known()));
  }

  private Tree onPair(Tree f, Tree known, int depth) {
    return !known.isNil() && random.nextBoolean()
        ? f
        : Code.compose(f, couple(known, depth).code());
  }

  private Piece branch(Tree known, int depth) {
    Tree pointer = pointers.into(known, 0).code();
    boolean byField = random.nextBoolean();
    return Piece.unknown(
        Code.conditional(
            byField ? Code.field(pointer) : code(known, depth),
            code(byField ? RandomPointers.tested(pointer, known) : known, depth),
            code(known, depth)));
  }

  private Tree assignment(Tree known, int depth) {
    Tree place = pointers.into(trees.ofWeight(4), 2).code();
    return Code.assign(place, (random.nextBoolean() ? couple(known, depth) : leaf(known)).code());
  }

  /** Code that often fails, so that guards have something to do. */
  private Tree risky(Tree known, int depth) {
    Tree f = code(known, depth);
    Tree misfit = random.nextBoolean() ? Code.constant(NIL) : Code.field(trees.ofWeight(4));
    return random.nextBoolean() ? f : Code.compose(Code.compose(oneOf(ON_PAIRS), misfit), f);
  }

  private Piece annotated(Piece f) {
    Tree name = Text.of(random.nextBoolean() ? "par" : "name");
    return new Piece(
        random.nextBoolean() ? Code.note(f.code(), name) : Code.profile(f.code(), name), f.known());
  }

  private Tree oneOf(Tree[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
