package org.espalier.vm.jet.pattern;

import java.util.List;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The jets on patterns. RE2/J is not loaded until one is applied. */
public final class PatternJets {
  public static final List<Jet> ALL =
      List.of(new PatternMatches(), new PatternMatch(), new PatternReplace());

  private PatternJets() {}

  private static final class PatternMatches extends Jet {
    PatternMatches() {
      super("pattern-matches", 2);
    }

    @Override
    public @Nullable Tree apply(Tree pattern, Tree text, Tree unused) {
      return Patterns.matches(pattern, text);
    }
  }

  private static final class PatternMatch extends Jet {
    PatternMatch() {
      super("pattern-match", 2);
    }

    @Override
    public @Nullable Tree apply(Tree pattern, Tree text, Tree unused) {
      return Patterns.match(pattern, text);
    }
  }

  private static final class PatternReplace extends Jet {
    PatternReplace() {
      super("pattern-replace", 3);
    }

    @Override
    public @Nullable Tree apply(Tree pattern, Tree text, Tree replacement) {
      return Patterns.replace(pattern, text, replacement);
    }
  }
}
