package org.espalier.lisp.script;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.Image;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Settings;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** One state of a Lisp, seen as the top-level values of its atoms. It never changes. */
final class TopLevel {
  private static final Map<Dialect, TopLevel> FRESH = new ConcurrentHashMap<>();
  private static final Map<Dialect, Set<String>> BUILT_IN = new ConcurrentHashMap<>();
  private static final String HIDDEN = "\0engine ";

  final Tree state;

  private final Dialect dialect;

  private TopLevel(Dialect dialect, Tree state) {
    this.dialect = dialect;
    this.state = state;
  }

  static TopLevel fresh(Dialect dialect) {
    return FRESH.computeIfAbsent(dialect, TopLevel::start);
  }

  private static TopLevel start(Dialect dialect) {
    Tree nothing = Image.program(List.of(), new Settings(dialect, Set.of(Mode.UNBUFFERED)));
    return new TopLevel(dialect, new Run().valueOf(Image.entry(dialect, "start"), nothing).head());
  }

  /** The same Lisp in a later state. */
  TopLevel at(Tree later) {
    return new TopLevel(dialect, later);
  }

  private Tree apply(String entry, Tree argument) {
    return new Run().valueOf(Image.entry(dialect, entry), argument);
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

  /** Whether this is a variable such as {@code lpar}, which a script has under any bindings. */
  boolean isBuiltIn(String name) {
    return BUILT_IN.computeIfAbsent(dialect, own -> Set.copyOf(fresh(own).names())).contains(name);
  }

  @Nullable Object value(String name) {
    return Data.toJava(apply("variable", Tree.pair(state, Data.text(name))));
  }

  /** Throws {@code IllegalArgumentException} if the Lisp refuses the name or the datum. */
  TopLevel assign(String name, Tree datum) {
    try {
      return at(apply("assign", Tree.pair(state, Tree.pair(Data.text(name), datum))));
    } catch (Raised refusal) {
      throw new IllegalArgumentException(String.join("\n", Data.strings(refusal.value())));
    }
  }
}
