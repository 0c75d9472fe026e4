package org.espalier.vm.jet.pattern;

import java.util.Arrays;
import org.espalier.vm.tree.ByteRange;

/**
 * Finds the matches in one text, in order, by trying the preferred way first. It never tries a fork
 * twice at one place, so all its searches together take time in proportion to the text. It gives up
 * where that would take too much memory.
 */
final class Backtracker {
  /** What it needs to know of a program, which is worked out once. */
  static final class Plan {
    private final Instructions program;
    private final int[] forkNumbers;
    private final int forks;
    private final boolean[] mayStart = new boolean[128];

    Plan(Instructions program) {
      this.program = program;
      forkNumbers = new int[program.steps.length];
      int count = 0;
      for (int i = 0; i < forkNumbers.length; i++) {
        forkNumbers[i] = program.steps[i].kind == Instruction.Kind.FORK ? count++ : -1;
      }
      forks = count;
      for (int number : Instructions.members(program.ready(new int[0], ~0))) {
        Instruction step = program.steps[number];
        for (int rune = 0; rune < mayStart.length; rune++) {
          mayStart[rune] |= step.kind == Instruction.Kind.MATCH || step.takes(rune);
        }
      }
    }
  }

  private static final int LONGEST_ARRAY = 1 << 21;

  private final Plan plan;
  private final ByteRange text;
  private final int[] marks;

  /** A bit for each fork at each place from the origin to the furthest. */
  private long[] tried = new long[4];

  private int origin;
  private int furthest = -1;

  /** Pairs: a step to try and its place, or the complement of a slot and its former mark. */
  private int[] stack = new int[32];

  private boolean hasGivenUp;

  Backtracker(Plan plan, ByteRange text, int[] marks) {
    this.plan = plan;
    this.text = text;
    this.marks = marks;
  }

  boolean hasGivenUp() {
    return hasGivenUp;
  }

  /** Sets the marks of the next match, which begins no earlier than the end of the last. */
  boolean find(int from) {
    Arrays.fill(marks, -1);
    // The forks that the last match passed at its very end did not fail.
    for (int fork = 0; from <= furthest && fork < plan.forks; fork++) {
      long bit = bitOf(fork, from);
      tried[(int) (bit >> 6)] &= ~(1L << bit);
    }
    byte[] bytes = text.bytes;
    boolean[] mayStart = plan.mayStart;
    int last = plan.program.isAnchored ? text.from : text.to;
    for (int start = from; start <= last && !hasGivenUp; ) {
      while (start < last && bytes[start] >= 0 && !mayStart[bytes[start]]) {
        start++;
      }
      if (matchesAt(start)) {
        marks[0] = start;
        return true;
      }
      start += start < last ? Runes.size(Runes.at(bytes, start, last)) : 1;
    }
    return false;
  }

  private boolean matchesAt(int start) {
    if (start > furthest) {
      forgetAll(start);
    }
    Instruction[] steps = plan.program.steps;
    byte[] bytes = text.bytes;
    int end = text.to;
    int top = 0;
    for (int number = plan.program.start, at = start; ; ) {
      Instruction step = steps[number];
      Instruction.Kind kind = step.kind;
      boolean goesOn;
      if (kind == Instruction.Kind.TAKE) {
        int rune = at < end ? Runes.at(bytes, at, end) : Runes.EDGE;
        goesOn = rune != Runes.EDGE && step.takes(rune);
        at += Runes.size(rune);
      } else if (kind == Instruction.Kind.FORK) {
        goesOn = isUntried(plan.forkNumbers[number], at);
        top = goesOn ? push(top, step.argument, at) : top;
      } else if (kind == Instruction.Kind.MARK) {
        top = push(top, ~step.argument, marks[step.argument]);
        marks[step.argument] = at;
        goesOn = true;
      } else if (kind == Instruction.Kind.TEST) {
        goesOn = step.argument == 0 || (step.argument & ~conditionsAt(at)) == 0;
      } else {
        marks[1] = at;
        return !hasGivenUp;
      }
      for (number = goesOn ? step.next : -1; number < 0; ) {
        if (top == 0 || hasGivenUp) {
          return false;
        }
        at = stack[--top];
        number = stack[--top];
        if (number < 0) {
          marks[~number] = at;
        }
      }
    }
  }

  private int conditionsAt(int at) {
    return Instruction.conditions(
        at == text.from ? Runes.EDGE : text.bytes[at - 1] & 0xff,
        at == text.to ? Runes.EDGE : text.bytes[at] & 0xff);
  }

  private long bitOf(int fork, int at) {
    return (long) (at - origin) * plan.forks + fork;
  }

  private void forgetAll(int newOrigin) {
    if (furthest >= origin) {
      Arrays.fill(tried, 0, (int) (bitOf(plan.forks, furthest) >> 6) + 1, 0);
    }
    origin = newOrigin;
  }

  private boolean isUntried(int fork, int at) {
    if (at > furthest) {
      long needed = (bitOf(plan.forks, at) >> 6) + 1;
      if (needed > LONGEST_ARRAY || hasGivenUp) {
        hasGivenUp = true;
        return false;
      }
      if (needed > tried.length) {
        tried = Arrays.copyOf(tried, 2 * (int) needed);
      }
      furthest = at;
    }
    long bit = bitOf(fork, at);
    long word = tried[(int) (bit >> 6)];
    tried[(int) (bit >> 6)] = word | 1L << bit;
    return (word >>> bit & 1) == 0;
  }

  private int push(int top, int first, int second) {
    if (top == stack.length) {
      hasGivenUp |= top == LONGEST_ARRAY;
      if (hasGivenUp) {
        return top;
      }
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top] = first;
    stack[top + 1] = second;
    return top + 2;
  }
}
