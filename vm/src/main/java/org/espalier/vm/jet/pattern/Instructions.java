package org.espalier.vm.jet.pattern;

import com.google.re2j.Pattern;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.BitSet;
import org.espalier.vm.jet.pattern.Instruction.Kind;

/** The program that RE2/J has compiled. It is not public, and so is read by reflection. */
final class Instructions {
  // RE2/J's operations. InstructionsTest compares the numbers with its own.
  static final int ALT = 1;
  static final int CAPTURE = 3;
  static final int EMPTY_WIDTH = 4;
  static final int FAIL = 5;
  static final int MATCH = 6;
  static final int NOP = 7;
  static final int FOLD_CASE = 1;

  final Instruction[] steps;
  final int start;

  /** The conditions that any step tests. */
  final int tested;

  /** Whether a match can begin only at the start of the text. */
  final boolean isAnchored;

  Instructions(Pattern pattern) throws ReflectiveOperationException {
    Object program = field(field(pattern, "re2"), "prog");
    Object[] originals = (Object[]) field(program, "inst");
    start = (int) field(program, "start");
    steps = new Instruction[pattern.programSize()];
    int conditions = 0;
    for (int i = 0; i < steps.length; i++) {
      steps[i] = copy(originals[i]);
      conditions |= steps[i].kind == Kind.TEST ? steps[i].argument : 0;
    }
    tested = conditions;
    isAnchored = ready(new int[0], ~Instruction.TEXT_START).isEmpty();
  }

  /** The steps that take a character or match, and are reached from these or from the start. */
  BitSet ready(int[] waiting, int conditions) {
    BitSet seen = new BitSet();
    BitSet ready = new BitSet();
    ArrayDeque<Integer> pending = new ArrayDeque<>();
    pending.push(start);
    for (int number : waiting) {
      pending.push(number);
    }
    while (!pending.isEmpty()) {
      int number = pending.pop();
      Instruction step = steps[number];
      if (step.kind == Kind.TAKE || step.kind == Kind.MATCH) {
        ready.set(number);
      } else if (!seen.get(number)
          && (step.kind != Kind.TEST || (step.argument & ~conditions) == 0)) {
        seen.set(number);
        pending.push(step.next);
        if (step.kind == Kind.FORK) {
          pending.push(step.argument);
        }
      }
    }
    return ready;
  }

  static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, member = -1; i < members.length; i++) {
      members[i] = member = set.nextSetBit(member + 1);
    }
    return members;
  }

  private static Instruction copy(Object original) throws ReflectiveOperationException {
    int next = (int) field(original, "out");
    int argument = (int) field(original, "arg");
    return switch ((int) field(original, "op")) {
      case ALT -> new Instruction(Kind.FORK, next, argument);
      case CAPTURE -> new Instruction(Kind.MARK, next, argument);
      case EMPTY_WIDTH -> new Instruction(Kind.TEST, next, argument);
      case NOP -> new Instruction(Kind.TEST, next, 0);
      case MATCH -> new Instruction(Kind.MATCH, 0, 0);
      case FAIL -> new Instruction(Kind.TAKE, 0, 0);
      default -> {
        int[] runes = (int[]) field(original, "runes");
        yield new Instruction(
            Kind.TAKE, next, 0, runes.length == 1 ? literal(runes[0], argument) : runes);
      }
    };
  }

  private static int[] literal(int rune, int flags) throws ReflectiveOperationException {
    if ((flags & FOLD_CASE) == 0) {
      return new int[] {rune, rune};
    }
    Method otherCase =
        Class.forName("com.google.re2j.Unicode").getDeclaredMethod("simpleFold", int.class);
    otherCase.setAccessible(true);
    BitSet cases = new BitSet();
    for (int each = rune; !cases.get(each); each = (int) otherCase.invoke(null, each)) {
      cases.set(each);
    }
    int[] members = members(cases);
    int[] ranges = new int[2 * members.length];
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] = members[i / 2];
    }
    return ranges;
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}
