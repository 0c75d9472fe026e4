package org.espalier.vm.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
  private static byte[] bytes(String text) {
    return text.replace("~", "\n").getBytes(ISO_8859_1);
  }

  @Test
  void preambleLosesItsHashesExceptOnAContinuedLine() throws FormatException {
    DataFile file = new DataFile(List.of("#a\\", "#b", ""), Code.IDENTITY);
    assertEquals("##a\\\n#b\n#\nd\n", new String(file.toBytes(), ISO_8859_1));
    assertEquals(file, DataFile.parse(file.toBytes()));
  }

  @Test
  void textStaysTextInAPreamble() {
    assertThrows(IllegalArgumentException.class, () -> new DataFile(List.of("a\nb"), NIL));
    assertEquals(
        "exec avram -l '-.a'\\''; b' \"$0\" \"$@\"",
        DataFile.executable(List.of("-l", "-.a'; b"), NIL).preamble().get(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void markAndLineEndsChangeNothing(String charset) throws FormatException {
    DataFile file = DataFile.executable(List.of(), Text.of("long enough to wrap ".repeat(9)));
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String edited = '\uFEFF' + new String(file.toBytes(), ISO_8859_1).replace("\n", lineEnd);
      assertEquals(file, DataFile.parse(edited.getBytes(Charset.forName(charset))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | line 1, column 1: the file is empty",
        "#a~ | line 2, column 1: the file ends before any code",
        "#a~{{~{~~ | line 3, column 2: the file ends inside the code",
        "not code | line 1, column 4: a space is no part",
        "{{~{\351 | line 2, column 2: byte 0xe9 is no part"
      },
      quoteCharacter = '\'')
  void errorHasACauseAndAPlace(String file, String message) {
    String found =
        assertThrows(FormatException.class, () -> DataFile.parse(bytes(file))).getMessage();
    assertTrue(found.startsWith(message), found);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "A", "t]", "d<", "d~d", "d\r~", "d ~", "~#a~<", "#a\\~<~", "t"})
  void anythingInexactIsText(String file) {
    assertNull(DataFile.recognize(bytes(file)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<", "~<~~", "t~~\\", "#a\\~~d"})
  void lineBreaksMayFallAnywhereInData(String file) {
    assertNotNull(DataFile.recognize(bytes(file)));
  }

  @Test
  void equalSubtreesBecomeOne() throws FormatException {
    Tree read =
        DataFile.parse(DataFile.of(pair(Text.of("twice"), Text.of("twice"))).toBytes()).tree();
    assertSame(read.head(), read.tail());
    assertSame(Characters.of('t'), read.head().head());
  }

  @Test
  void tenMillionDeep() throws FormatException {
    Tree deep = NIL;
    for (int level = 0; level < 10_000_000; level++) {
      deep = level % 3 == 0 ? pair(NIL, deep) : pair(deep, NIL);
    }
    assertTrue(deep.sameAs(DataFile.parse(DataFile.of(deep).toBytes()).tree()));
  }
}
