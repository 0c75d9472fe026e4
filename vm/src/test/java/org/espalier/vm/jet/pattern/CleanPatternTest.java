package org.espalier.vm.jet.pattern;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Objects;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.PackedText;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a JDK whose Unicode has capitals for ƛ and ɤ, which the kernel library lacks. */
class CleanPatternTest {
  private static final SharedCases NEWER =
      new SharedCases(rune -> rune == 'ƛ' ? 0xa7dc : rune == 'ɤ' ? 0xa7cb : rune);

  private static @Nullable String clean(String pattern) {
    byte[] bytes = pattern.getBytes(UTF_8);
    ByteRange text = ByteRange.of(PackedText.of(bytes, 0, bytes.length));
    return CleanPattern.of(Objects.requireNonNull(text), NEWER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?i)ɤ",
        "a(?i:ƛ)",
        "(?i)\\Qaɤ",
        "(?i)[^ɤ]",
        "(?i)[À-ɏ]",
        "(?i)[a-cɣ-ɥ]",
        "(?i)[]-ɏ]",
        "(?i)[--ɏ]",
        "(?i)[\\d--ɏ]",
        "(?i)[\\xc0-ɏ]",
        "(?i)[\\300-ɏ]",
        "(?i)\\633",
        "(?i)[a-\\777]",
        "(?i)\\x{264}",
        "(?i)[ɥ-\ua7ff]"
      })
  void aLetterWithANewCaseIsLeftToTheLibrary(String pattern) {
    assertNull(clean(pattern));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[À-ɏ]ɤ",
        "ɤ(?i)a",
        "(?i)é\\w\\x41\\.",
        "(?i)[а-яα-ω]",
        "(?i)[À-ƚƜ-ɣ]",
        "(?i)À-ɏ",
        "(?i)[\\d-ɏ]",
        "(?i)[ɏ-]",
        "(?i)日本[語]"
      })
  void otherLettersAreNot(String pattern) {
    assertEquals(pattern, clean(pattern));
  }
}
