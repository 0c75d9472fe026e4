package org.espalier.vm.jet.matching;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Finds the jet for a piece of code, if there is one. */
public final class Jets {

  private static final List<Family> FAMILIES = List.of(Family.values());

  private Jets() {}

  /** The jets of the kernel library as it is now. */
  public static List<Jet> all() {
    List<Jet> jets = new ArrayList<>();
    for (Family family : FAMILIES) {
      if (family != Family.RETIRED) {
        jets.addAll(family.jets());
      }
    }
    return jets;
  }

  /**
   * The jet whose code is exactly this {@code note}. The comment only says which comparison is
   * worth making, so that other programs never load the jets' code.
   */
  public static @Nullable Jet matching(Tree note) {
    String name = Text.string(Combinator.NOTE.operand(note, 1));
    for (Family family : FAMILIES) {
      for (Jet jet : family.jets()) {
        if (jet.name().equals(name) && JetCode.has(family.codeFile(), note)) {
          return jet;
        }
      }
    }
    return null;
  }
}
