package org.espalier.laws.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.espalier.laws.formats.Functions.compareJet;
import static org.espalier.laws.formats.Functions.text;
import static org.espalier.laws.formats.Functions.withNoJets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.statistics.Statistics;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The functions that cut lines and words, and their jets. */
class LinesTest {
  @Example
  void theCodeCutsAsItSays() {
    assertEquals(Tree.pair(Text.of("a"), Text.of("b\n")), withNoJets("cut-line", text("a\r\nb\n")));
    assertEquals(Tree.NIL, withNoJets("cut-line", text("a\r")));
    assertEquals(Text.of("a\n"), withNoJets("chomp", Word.of(3), text("a\n\nb")));
    assertEquals(Lists.of(Text.of("b")), withNoJets("word-at", Word.of(1), text(" a\t b c")));
    assertEquals(
        Word.of(2), withNoJets("count-within", Characters.of('a'), Word.of(3), text("abaa")));
    assertEquals(Text.of("\nbac"), withNoJets("line-onto", text("ab"), text("c")));
  }

  @Property(tries = 1000, seed = "2")
  void wellFormedUtf8IsWhatJavaDecodes(
      @ForAll
          @StringLength(max = 4)
          @Chars({'a', 0x80, 0x90, 0xa0, 0xb2, 0xc1, 0xc3, 0xe0, 0xed, 0xf0, 0xf4})
          String some) {
    String bytes = "eight or more" + some;
    String again = Functions.utf8(new String(bytes.getBytes(ISO_8859_1), UTF_8));
    assertTrue(compareJet("utf8?", text(bytes)));
    assertEquals(Tree.of(again.equals(bytes)), Functions.byJet("utf8?", text(bytes)));
  }

  @Property(tries = 400, seed = "1")
  void eachJetDeclinesOrAgrees(
      @ForAll @StringLength(max = 12) @Chars({'a', ' ', '\t', '\n', '\r', '\f', 'é', 0})
          String some,
      @ForAll @IntRange(min = -1, max = 14) int number,
      @ForAll @IntRange(max = 4) int shape) {
    Tree text =
        switch (shape) {
          case 0 -> Text.of(some);
          case 1 -> PackedText.of(new byte[] {'a', '\r'}, 0, 2, text(some));
          default -> text(some);
        };
    Tree count = Word.of(number);
    List<Boolean> taken =
        List.of(
            compareJet("cut-line", text),
            compareJet("chomp", count, text),
            compareJet("word-at", Word.of(number % 4), text),
            compareJet("count-within", Characters.of('\n'), count, text),
            compareJet("line-onto", text, count));
    Statistics.collect(!taken.contains(false));
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 20));
  }
}
