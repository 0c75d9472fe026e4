package org.espalier.generators;

import static org.espalier.vm.code.Code.IDENTITY;
import static org.espalier.vm.code.Code.LEFT;
import static org.espalier.vm.code.Code.META;
import static org.espalier.vm.code.Code.RIGHT;
import static org.espalier.vm.code.Code.compose;
import static org.espalier.vm.code.Code.conditional;
import static org.espalier.vm.code.Code.constant;
import static org.espalier.vm.code.Code.couple;
import static org.espalier.vm.code.Code.refer;
import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;

import java.util.Random;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Tree;

/** Draws loops and recursions that end, because each turn uses up part of the argument. */
record Recursions(Composer parts, Random random, int depth) {
  private static final Tree CONSTANT_NIL = constant(NIL);

  Tree loop(Tree known) {
    return switch (random.nextInt(6)) {
      case 0 -> Code.map(part(NIL));
      case 1 -> Code.filter(part(NIL));
      case 2 -> Code.reduce(part(TRUE), parts.datum());
      case 3 -> Code.sort(part(TRUE));
      case 4 -> Code.transfer(stateMachine());
      default -> withAccumulator(Code.iterate(LEFT, nextTurn()), known);
    };
  }

  /** In each of these, the function that is referred to takes (itself, x). */
  Tree recursion(Tree known) {
    return switch (random.nextInt(7)) {
      case 0 -> refer(unlessNil(compose(part(TRUE), couple(at("rl"), again("rr")))));
      case 1 -> refer(unlessNil(compose(part(TRUE), couple(again("rl"), again("rr")))));
      case 2 -> refer(compose(part(NIL), Code.mapcur(Code.HERE)));
      case 3 -> withAccumulator(refer(conditional(at("rl"), tailCall(), RIGHT)), known);
      case 4 -> refer(unlessNil(Code.guard(couple(again("rr"), part(pair(NIL, TRUE))), part(NIL))));
      case 5 -> mutual();
      default -> builtAsItRuns(known);
    };
  }

  private Tree unlessNil(Tree step) {
    return conditional(RIGHT, step, random.nextInt(4) == 0 ? part(TRUE) : constant(parts.datum()));
  }

  /** The recursive call on a part of x, in any of the ways that it can be written. */
  private Tree again(String steps) {
    Tree call = pair(RandomPointers.to("l"), RandomPointers.to(steps));
    return switch (random.nextInt(3)) {
      case 0 -> Code.recur(call);
      case 1 -> compose(META, Code.field(call));
      default -> compose(META, couple(LEFT, at(steps)));
    };
  }

  private Tree tailCall() {
    return compose(META, couple(LEFT, compose(nextTurn(), RIGHT)));
  }

  /** Takes (list, total) to (its tail, another total). */
  private Tree nextTurn() {
    return couple(at("lr"), part(pair(TRUE, NIL)));
  }

  private Tree withAccumulator(Tree loop, Tree known) {
    return compose(loop, couple(random.nextBoolean() ? IDENTITY : part(known), part(known)));
  }

  /** Stops at the first item that is nil, as all are once the list has ended. */
  private Tree stateMachine() {
    Tree going = pair(NIL, TRUE);
    return conditional(
        IDENTITY,
        conditional(RIGHT, couple(part(going), part(going)), CONSTANT_NIL),
        constant(pair(parts.datum(), parts.datum())));
  }

  /** Two functions that take (this one, (the other, list)), and call each other. */
  private Tree mutual() {
    return compose(META, couple(constant(partner()), couple(constant(partner()), IDENTITY)));
  }

  private Tree partner() {
    Tree other =
        Code.recur(
            pair(RandomPointers.to("rl"), pair(RandomPointers.to("l"), RandomPointers.to("rrr"))));
    Tree step = random.nextBoolean() ? other : compose(part(TRUE), couple(at("rrl"), other));
    return conditional(at("rr"), step, constant(parts.datum()));
  }

  /** Builds {@code compose(f, constant y)} from a value y, and applies it. */
  private Tree builtAsItRuns(Tree known) {
    Tree constantOfValue = couple(couple(CONSTANT_NIL, part(known)), CONSTANT_NIL);
    Tree built = couple(couple(constant(part(NIL)), constantOfValue), CONSTANT_NIL);
    return compose(META, couple(built, IDENTITY));
  }

  private Tree part(Tree known) {
    return parts.code(known, depth);
  }

  private static Tree at(String steps) {
    return Code.field(RandomPointers.to(steps));
  }
}
