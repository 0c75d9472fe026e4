package org.espalier.vm.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.espalier.vm.library.common.BuiltIn;
import org.espalier.vm.library.common.Complexes;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the tables of answers. A line is a function, an argument in {@link Notation}, a relation and
 * a result, between tabs. The relation is {@code =} for the same tree, {@code ~} for numbers that
 * are close, which a tolerance may follow, and {@code !} for an exception.
 */
class AnswersTest {
  private static final Path TABLES =
      Path.of(System.getProperty("espalier.root"), "vm/src/test/resources/library");
  private static final double TOLERANCE = 1e-12;

  private static List<String[]> answers() throws IOException {
    List<String[]> answers = new ArrayList<>();
    for (Library library : Libraries.installed()) {
      // Spark's tests run this beside a library of their own.
      if (!(library instanceof BuiltIn)) {
        continue;
      }
      for (String line : Files.readAllLines(TABLES.resolve(library.name() + ".tsv"))) {
        if (!line.startsWith("#")) {
          answers.add((library.name() + "." + line).split("\t"));
        }
      }
    }
    return answers;
  }

  @TestFactory
  Stream<DynamicTest> eachAnswerIsGiven() throws IOException {
    return answers().stream().map(line -> dynamicTest(String.join(" ", line), () -> check(line)));
  }

  @Test
  void everyFunctionThatIsListedHasAnAnswer() throws IOException {
    Set<String> listed = new TreeSet<>();
    for (Tree names : Lists.items(Libraries.matching(Text.of("*"), Text.of("*")))) {
      listed.add(Text.string(names.head()) + "." + Text.string(names.tail()));
    }
    assertEquals(listed, new TreeSet<>(answers().stream().map(line -> line[0]).toList()));
  }

  private static void check(String[] line) {
    String place = String.join(" ", line);
    Tree packed = Notation.read(line[1]);
    for (Tree argument : List.of(packed, Notation.plain(packed))) {
      if (line[2].equals("!")) {
        Raised raised = assertThrows(Raised.class, () -> Notation.call(line[0], argument), place);
        assertEquals(line[3], Text.string(raised.value().head()), place);
      } else if (line[2].equals("=")) {
        assertEquals(
            Notation.plain(Notation.read(line[3])), Notation.call(line[0], argument), place);
      } else {
        double tolerance =
            line[2].equals("~") ? TOLERANCE : Double.parseDouble(line[2].substring(1));
        assertClose(Notation.read(line[3]), Notation.call(line[0], argument), tolerance, 0, place);
      }
    }
  }

  /**
   * The error in a lone number is relative. In a list, whose numbers are near 1, it is absolute.
   */
  private static void assertClose(
      Tree expected, Tree actual, double tolerance, double floor, String place) {
    assertEquals(Lists.length(expected), Lists.length(actual), place);
    if (expected instanceof Packed) {
      double real = Complexes.real(expected);
      double imaginary = Complexes.imaginary(expected);
      double error =
          Double.isFinite(real) ? tolerance * Math.max(floor, Math.hypot(real, imaginary)) : 0;
      assertEquals(real, Complexes.real(actual), error, place);
      assertEquals(imaginary, Complexes.imaginary(actual), error, place);
    } else if (!expected.isNil()) {
      assertClose(expected.head(), actual.head(), tolerance, 1, place);
      assertClose(expected.tail(), actual.tail(), tolerance, 1, place);
    }
  }
}
