package org.espalier.laws.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.espalier.laws.JetOracle.INNER_JETS_ON_PACKED;
import static org.espalier.laws.JetOracle.LIBRARY;
import static org.espalier.laws.JetOracle.tuple;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.espalier.laws.JetOracle;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Applies the kernel library's functions. A string here has one byte in each char. */
final class Functions {

  private Functions() {}

  /** Without the function's own jet, but with those of what it calls. */
  static Tree byCode(String name, Tree... parts) {
    return new Run()
        .limitedTo(2_000_000_000)
        .valueOf(Combinator.NOTE.operand(LIBRARY.function(name), 0), tuple(parts));
  }

  static Tree withNoJets(String name, Tree... parts) {
    return new Run().withJets(JetMode.OFF).valueOf(LIBRARY.function(name), tuple(parts));
  }

  /** Null if it declines. */
  static Tree byJet(String name, Tree... parts) {
    return JetOracle.byJet(name, tuple(parts));
  }

  /**
   * Whether the jet took the case, on which it must then agree. The code runs either way, and must
   * not raise.
   */
  static boolean compareJet(String name, Tree... parts) {
    boolean isTaken = INNER_JETS_ON_PACKED.declinesOrAgrees(name, tuple(parts));
    if (!isTaken) {
      byCode(name, parts);
    }
    return isTaken;
  }

  /** A slice of a larger array, so that a jet that strays beyond it is found out. */
  static Tree text(String bytes) {
    return PackedText.of(("\"a" + bytes + "1\"]}\n").getBytes(ISO_8859_1), 2, bytes.length() + 2);
  }

  static String utf8(String unicode) {
    return new String(unicode.getBytes(UTF_8), ISO_8859_1);
  }

  /** As {@code offset: cause}. */
  static String error(Tree outcome) {
    assertEquals(Tree.NIL, outcome.head(), "an error");
    return Word.valueOf(outcome.tail().tail()) + ": " + Text.string(outcome.tail().head());
  }

  static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The text with a part cut out, or with one of the choices put in its place. */
  static String damaged(Random random, String text, String... choices) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(3));
    return text.substring(0, from)
        + (random.nextBoolean() ? any(random, choices) : "")
        + text.substring(to);
  }
}
