package org.espalier.laws.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.source.Source;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Applies the kernel library's functions. A string here has one byte in each char. */
final class Functions {
  private static final KernelProgram LIBRARY =
      new KernelProgram(Source.of("empty.k", ""), Sources.FILES);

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
    Jet jet = Jets.all().stream().filter(each -> each.name().equals(name)).findAny().orElseThrow();
    return jet.apply(tuple(parts));
  }

  /** Whether the jet took the case. The code runs either way, and must not raise. */
  static boolean declinesOrAgrees(String name, Tree... parts) {
    Tree slow = byCode(name, parts);
    Tree quick = byJet(name, parts);
    if (quick != null && !quick.sameAs(slow)) {
      assertEquals(show(slow), show(quick), name + " of " + show(tuple(parts)));
      assertEquals(slow, quick);
    }
    return quick != null;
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

  private static Tree tuple(Tree... parts) {
    Tree tuple = parts[parts.length - 1];
    for (int i = parts.length - 2; i >= 0; i--) {
      tuple = Tree.pair(parts[i], tuple);
    }
    return tuple;
  }

  private static String show(Tree tree) {
    String string = Text.string(tree);
    return string != null
        ? '«' + string + '»'
        : "(" + show(tree.head()) + " . " + show(tree.tail()) + ")";
  }
}
