package org.espalier.vm.jet.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.re2j.Pattern;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What is read of RE2/J by reflection is still there, and means the same. The jets would otherwise
 * silently decline every pattern, or misread its program.
 */
class InstructionsTest {
  private static Map<String, Integer> constantsOf(String name) throws ReflectiveOperationException {
    Map<String, Integer> constants = new HashMap<>();
    for (Field field : Class.forName("com.google.re2j." + name).getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) && field.getType() == int.class) {
        field.setAccessible(true);
        constants.put(field.getName(), field.getInt(null));
      }
    }
    return constants;
  }

  @Test
  void theOperationsAreThoseThatAreKnown() throws ReflectiveOperationException {
    Map<String, Integer> operations = constantsOf("Inst");
    // Those that take a character are read alike, and RE2/J never emits ALT_MATCH.
    operations
        .keySet()
        .removeAll(Set.of("RUNE", "RUNE1", "RUNE_ANY", "RUNE_ANY_NOT_NL", "ALT_MATCH"));
    assertEquals(
        Map.of(
            "ALT", Instructions.ALT,
            "CAPTURE", Instructions.CAPTURE,
            "EMPTY_WIDTH", Instructions.EMPTY_WIDTH,
            "FAIL", Instructions.FAIL,
            "MATCH", Instructions.MATCH,
            "NOP", Instructions.NOP),
        operations);
    assertEquals(Instructions.FOLD_CASE, constantsOf("RE2").get("FOLD_CASE"));
  }

  @Test
  void theConditionsHaveTheSameNumbers() throws ReflectiveOperationException {
    Map<String, Integer> conditions = constantsOf("Utils");
    assertEquals(Instruction.LINE_START, conditions.get("EMPTY_BEGIN_LINE"));
    assertEquals(Instruction.LINE_END, conditions.get("EMPTY_END_LINE"));
    assertEquals(Instruction.TEXT_START, conditions.get("EMPTY_BEGIN_TEXT"));
    assertEquals(Instruction.TEXT_END, conditions.get("EMPTY_END_TEXT"));
    assertEquals(Instruction.WORD_EDGE, conditions.get("EMPTY_WORD_BOUNDARY"));
    assertEquals(Instruction.NO_WORD_EDGE, conditions.get("EMPTY_NO_WORD_BOUNDARY"));
  }

  @ParameterizedTest
  @CsvSource({
    "a, a, b",
    "(?i)k, K, j",
    "[b-d], c, e",
    "., a, '\n'",
    "(a+|b*c), c, d",
    "^\\bx, x, y"
  })
  void aProgramIsRead(String pattern, char taken, char left) throws ReflectiveOperationException {
    Instructions program = new Instructions(Pattern.compile(pattern));
    List<Instruction> first =
        program.ready(new int[0], ~0).stream().mapToObj(i -> program.steps[i]).toList();
    assertTrue(first.stream().anyMatch(step -> step.takes(taken)));
    assertFalse(first.stream().anyMatch(step -> step.takes(left)));
    assertEquals(pattern.startsWith("^"), program.isAnchored);
  }
}
