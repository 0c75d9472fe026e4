package org.espalier.vm.jit.plan;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.jit.Linker;
import org.espalier.vm.tree.Tree;

/**
 * Decides which code is translated in place and which is called. Code is a graph whose unfolding
 * can be exponential, and HotSpot's time goes with the bytecode's size, so anything large that is
 * shared or seldom run is called. Sizes are in steps of a pointer.
 */
public final class Inlining {
  private static final int FORM = 3;
  private static final int CALL = 3 * FORM;

  /** No larger than the call that would replace it. */
  private static final int TINY = 18;

  /** Worth a copy at each use. */
  private static final int SMALL = 400;

  /** A call with many parts splits a wide tuple, of which it must build what does not fit. */
  private static final int FEW_PARTS = 3;

  private static final int SMALL_PER_PART = 200;

  /** The size of a method, in instructions, from which only tiny code is added to it. */
  private static final int FULL_METHOD = 2000;

  /** A loop is worth more room, since to leave its method is to build all of its state. */
  private static final int FULL_LOOP = 6000;

  /** Shared code up to this size is quicker when each path has its own copy. */
  private static final int COPIED = 100;

  private static final int DEEPEST_NESTING = 100;
  private static final int LARGEST_POINTER = 500;

  /** A branch is rare if the other is taken this many times as often. */
  private static final int RARITY = 100;

  private final Linker linker;
  private int forms;
  private int full = FULL_METHOD;

  public Inlining(Linker linker) {
    this.linker = linker;
  }

  /** Whether the translator can deal with the outermost form of the code. */
  public boolean isTranslatable(Tree code) {
    Combinator form = Combinator.of(code);
    return switch (form) {
      case FIELD, RECUR, ASSIGN, MAPCUR ->
          afterPointer(LARGEST_POINTER, form.operand(code, 0)) >= 0;
      default -> !linker.isOpaque(code);
    };
  }

  /** Whether to translate code in place, where a call would pass its argument in so many parts. */
  public boolean inlines(Tree code, int parts, int methodSize, int nesting) {
    if (!isTranslatable(code)) {
      return false;
    }
    forms++;
    if (!hasRoom(methodSize, nesting)) {
      return Combinator.of(code) == Combinator.FIELD || after(TINY, code) >= 0;
    }
    return !linker.standsAlone(code)
        || after(SMALL + SMALL_PER_PART * Math.max(0, parts - FEW_PARTS), code) >= 0;
  }

  public boolean inlinesClosure(Tree code, int methodSize, int nesting) {
    forms++;
    return hasRoom(methodSize, nesting) && isTranslatable(code) && after(SMALL, code) >= 0;
  }

  public boolean hasRoom(int methodSize, int nesting) {
    return forms <= full && methodSize <= full && nesting <= DEEPEST_NESTING;
  }

  /** Whether there is room for more of a loop's body. */
  public boolean takesIntoLoop(int methodSize) {
    full = FULL_LOOP;
    return methodSize <= full;
  }

  public boolean isWorthCopying(Tree code) {
    return after(COPIED, code) >= 0;
  }

  /** Whether a branch is best left as a call, to be compiled by itself if it ever gets hot. */
  public boolean isCold(Tree conditional, boolean outcome) {
    return isRare(conditional, outcome) && after(TINY, branch(conditional, outcome)) < 0;
  }

  public static Tree branch(Tree conditional, boolean outcome) {
    return Combinator.CONDITIONAL.operand(conditional, outcome ? 1 : 2);
  }

  private boolean isRare(Tree conditional, boolean outcome) {
    return (long) linker.timesTaken(conditional, outcome) * RARITY
        < linker.timesTaken(conditional, !outcome);
  }

  /** The room that is left after the code; negative if it does not fit. */
  private int after(int room, Tree code) {
    if (room < 0) {
      return room;
    }
    Combinator form = Combinator.of(code);
    return switch (form) {
      case CONSTANT -> room - FORM;
      case FIELD, RECUR, MAPCUR -> afterPointer(room, form.operand(code, 0));
      case ASSIGN -> after(afterPointer(room, form.operand(code, 0)), form.operand(code, 1));
      case COMPOSE, COUPLE ->
          after(after(room - FORM, form.operand(code, 0)), form.operand(code, 1));
      case CONDITIONAL ->
          afterBranch(
              afterBranch(after(room - FORM, form.operand(code, 0)), code, true), code, false);
      case FAN -> after(after(room - FORM, form.operand(code, 0)), form.operand(code, 0));
      case MAP, FILTER -> after(room - 2 * CALL, form.operand(code, 0));
      case NOTE ->
          linker.jet(code) != null ? room - CALL : after(room - FORM, form.operand(code, 0));
      default -> room - CALL;
    };
  }

  private int afterBranch(int room, Tree conditional, boolean outcome) {
    return isRare(conditional, outcome) ? room - CALL : after(room, branch(conditional, outcome));
  }

  private static int afterPointer(int room, Tree pointer) {
    if (room < 0 || pointer.isNil()) {
      return room;
    }
    int size = pointer.head().isNil() || pointer.tail().isNil() ? 1 : FORM;
    return afterPointer(afterPointer(room - size, pointer.head()), pointer.tail());
  }
}
