package org.espalier.laws;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.source.Source;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.matching.Family;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.snapshot.Snapshot;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Compares a jet with the kernel library's function that it stands for. */
public enum JetOracle {
  /** The code runs on plain cells, with no jets at all. */
  NO_JETS,

  /** The functions that the code calls keep their jets, since it would be too slow without. */
  INNER_JETS,

  /** The same, and packed operands stay packed, for texts that are too long to be cells. */
  INNER_JETS_ON_PACKED;

  public static final KernelProgram LIBRARY =
      new KernelProgram(Source.of("empty.k", ""), Sources.FILES);

  /** Null if the jet declines. */
  public static @Nullable Tree byJet(String name, Tree argument) {
    return jetOf(LIBRARY.function(name)).apply(argument);
  }

  public Result byCode(String name, Tree argument) {
    return byCode(LIBRARY.function(name), argument);
  }

  private Result byCode(Tree note, Tree argument) {
    return this == NO_JETS
        ? new Run().withJets(JetMode.OFF).apply(note, argument)
        : new Run().apply(Combinator.NOTE.operand(note, 0), argument);
  }

  /** Whether the jet took the case. */
  public boolean declinesOrAgrees(String name, Tree argument) {
    return declinesOrAgrees(LIBRARY.function(name), argument);
  }

  /** The same for any code that has a jet, such as that of an earlier release. */
  boolean declinesOrAgrees(Tree note, Tree argument) {
    Tree quick = jetOf(note).apply(argument);
    if (quick == null) {
      return false;
    }
    Result slow = byCode(note, inForm(argument));
    if (!slow.equals(new Result(0, inForm(quick)))) {
      fail(
          "%s of %s: the jet gives %s, and the code %s on level %d"
              .formatted(
                  nameOf(note), show(argument), show(quick), show(slow.value()), slow.level()));
    }
    return true;
  }

  /** All the code that is recorded for a jet, old and new. */
  static List<Tree> knownCode(Family family, Jet jet) {
    try (InputStream in = Family.class.getResourceAsStream(family.codeFile())) {
      assertNotNull(in, "vm/record-jets must make " + family.codeFile());
      return Lists.items(Snapshot.read(in.readAllBytes())).stream()
          .filter(note -> jet.name().equals(nameOf(note)))
          .toList();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  private static Jet jetOf(Tree note) {
    Jet jet = Jets.matching(note);
    assertNotNull(jet, () -> nameOf(note) + " has no jet, or vm/record-jets has not recorded it");
    return jet;
  }

  private static String nameOf(Tree note) {
    return Text.string(Combinator.NOTE.operand(note, 1));
  }

  private Tree inForm(Tree tree) {
    return this == INNER_JETS_ON_PACKED ? tree : Texts.plain(tree);
  }

  /** Nested to the right, as a function of several parameters takes them. */
  public static Tree tuple(Tree... parts) {
    Tree tuple = parts[parts.length - 1];
    for (int i = parts.length - 2; i >= 0; i--) {
      tuple = Tree.pair(parts[i], tuple);
    }
    return tuple;
  }

  private static String show(Tree tree) {
    String string = Text.string(tree);
    if (string != null) {
      return '«' + string + '»';
    }
    long integer = Word.valueOf(tree);
    return integer != Word.NONE
        ? Long.toString(integer)
        : "(" + show(tree.head()) + " . " + show(tree.tail()) + ")";
  }
}
