package org.espalier.vm.jet.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Only Jackson's message tells text that is cut off from text that is wrong. Were its words to
 * change, the jet would silently leave the last value of each block to the code.
 */
class JsonValuesTest {
  private static @Nullable Tree read(String text, boolean isEnded) {
    return JsonValues.read(Text.of(text), isEnded);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[",
        "[1",
        "[1 ",
        "[1,",
        "[1, ",
        "[-",
        "[[]",
        "\"a",
        "\"a\\",
        "\"\\u00",
        "{",
        "{\"a",
        "{\"a\"",
        "{\"a\":",
        "{\"a\":1",
        "{\"a\":1,",
        "{\"a\":\"b"
      })
  void textThatIsCutOffWaitsForMore(String text) {
    assertEquals(Tree.NIL, read(text, false));
    assertNull(read(text, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"]", "[1 2", "[1,]", "[1}", "[x", "{1", "{\"a\" 1", "\"\\x"})
  void textThatIsWrongIsLeftToTheCode(String text) {
    assertNull(read(text, false));
  }
}
