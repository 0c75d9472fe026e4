package org.espalier.lisp.script;

import java.util.List;
import java.util.Set;
import org.espalier.lisp.Image;
import org.espalier.lisp.Mode;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** One state of a Lisp, seen as the top-level values of its atoms. It never changes. */
final class TopLevel {
  static final TopLevel FRESH =
      new TopLevel(apply("start", Image.program(List.of(), Set.of(Mode.UNBUFFERED))).head());

  private static final String HIDDEN = "\0engine ";

  final Tree state;

  TopLevel(Tree state) {
    this.state = state;
  }

  private static Tree apply(String entry, Tree argument) {
    return new Run().valueOf(Image.entry(entry), argument);
  }

  /** The name of a variable for the engine's own use, which {@link #names} leaves out. */
  static String hidden(String name) {
    return HIDDEN + name;
  }

  /** The variables that are not nil. */
  List<String> names() {
    return Data.strings(apply("variables", state)).stream()
        .filter(name -> !name.startsWith(HIDDEN))
        .toList();
  }

  @Nullable Object value(String name) {
    return Data.toJava(apply("variable", Tree.pair(state, Data.text(name))));
  }

  /** Throws {@code IllegalArgumentException} if the Lisp refuses the name or the datum. */
  TopLevel assign(String name, Tree datum) {
    try {
      return new TopLevel(apply("assign", Tree.pair(state, Tree.pair(Data.text(name), datum))));
    } catch (Raised refusal) {
      throw new IllegalArgumentException(String.join("\n", Data.strings(refusal.value())));
    }
  }
}
