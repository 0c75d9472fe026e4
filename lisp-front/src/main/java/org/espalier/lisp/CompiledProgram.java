package org.espalier.lisp;

import java.util.List;
import java.util.Set;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Lists;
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
    Tree program = Image.program(sources, settings);
    Tree prepared = run.valueOf(Image.entry(dialect, "prepare"), program);
    LoadedCode loaded = LoadedCode.namedBy(dialect, prepared.tail(), run);
    Tree machine = LoadedCode.takeIn(prepared.tail(), loaded.files(), run);
    Tree code = run.valueOf(Image.entry(dialect, target.entry), machine);
    return new CompiledProgram(
        Recipe.noted(code, program, loaded.files()),
        settings.modes().contains(Mode.NO_WARNINGS)
            ? prepared.head()
            : Lists.cat(prepared.head(), loaded.warnings()));
  }
}
