package org.espalier.lisp;

import java.util.List;
import java.util.Set;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Tree;

/**
 * Lisp sources as virtual code that needs nothing but an avram.
 *
 * @param warnings a list of strings
 */
public record CompiledProgram(Tree code, Tree warnings) {
  public static CompiledProgram of(List<Source> sources, Set<Mode> modes, Target target, Run run) {
    return of(sources, new Settings(Dialect.L110, modes), target, run);
  }

  /** A syntax error is thrown as {@code Raised}, with the lines that show it. */
  public static CompiledProgram of(
      List<Source> sources, Settings settings, Target target, Run run) {
    Dialect dialect = settings.dialect();
    Tree prepared = run.valueOf(Image.entry(dialect, "prepare"), Image.program(sources, settings));
    return new CompiledProgram(
        run.valueOf(Image.entry(dialect, target.entry), prepared.tail()), prepared.head());
  }
}
