package org.espalier.lisp;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.espalier.source.Source;
import org.espalier.vm.avram.options.CompiledMode;
import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.eval.Run;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * What a compiled Lisp program was made from. The program's outermost {@code note} has it, as
 * ("lisp", (sources, options), files taken in), so that a tool can show the source, or compile it
 * again to be watched.
 */
public final class Recipe {
  private static final Tree MARK = Text.of("lisp");

  private final Target target;
  private final Tree program;
  private final Tree takenIn;

  private Recipe(Target target, Tree program, Tree takenIn) {
    this.target = target;
    this.program = program;
    this.takenIn = takenIn;
  }

  /** Null for other code, and for a program that was compiled by 0.1.0. */
  public static @Nullable Recipe of(DataFile file) {
    Target target = Target.of(CompiledMode.of(file));
    if (target == null || !isOn(file.tree())) {
      return null;
    }
    Tree parts = Combinator.NOTE.operand(file.tree(), 1).tail();
    return isProgram(parts.head()) ? new Recipe(target, parts.head(), parts.tail()) : null;
  }

  static Tree noted(Tree code, Tree program, Tree takenIn) {
    return Code.note(code, Tree.pair(MARK, Tree.pair(program, takenIn)));
  }

  /** Changes the code, and leaves any recipe outermost. */
  static Tree within(Tree code, UnaryOperator<Tree> change) {
    return isOn(code)
        ? Code.note(
            change.apply(Combinator.NOTE.operand(code, 0)), Combinator.NOTE.operand(code, 1))
        : change.apply(code);
  }

  private static boolean isOn(Tree code) {
    if (code.isNil() || Combinator.of(code) != Combinator.NOTE) {
      return false;
    }
    Tree comment = Combinator.NOTE.operand(code, 1);
    return !comment.isNil() && comment.head().sameAs(MARK) && !comment.tail().isNil();
  }

  private static boolean isProgram(Tree program) {
    return !program.isNil()
        && Lists.items(program.head()).stream()
            .allMatch(source -> !source.isNil() && isText(source.head()) && isText(source.tail()));
  }

  private static boolean isText(Tree tree) {
    return Text.bytes(tree) != null;
  }

  private static byte[] bytes(Tree text) {
    return Objects.requireNonNull(Text.bytes(text));
  }

  public List<Source> sources() {
    return Lists.items(program.head()).stream()
        .map(source -> Source.of(SystemText.decode(bytes(source.head())), bytes(source.tail())))
        .toList();
  }

  /** The same program, which fails with a backtrace after this many calls and backward jumps. */
  public DataFile limitedTo(long steps, Run run) {
    return changedBy("limit", machine -> Tree.pair(machine, Word.of(steps)), run);
  }

  /** The same program, which announces its calls as {@code targets/watching.k} says. */
  public DataFile traced(Run run) {
    return changedBy("trace", machine -> machine, run);
  }

  private DataFile changedBy(String entry, UnaryOperator<Tree> argument, Run run) {
    Dialect dialect =
        Lists.contains(program.tail(), Text.of("common")) ? Dialect.COMMON : Dialect.L110;
    Tree prepared = run.valueOf(Image.entry(dialect, "prepare"), program).tail();
    Tree machine = LoadedCode.takeIn(prepared, takenIn, run);
    Tree watched = run.valueOf(Image.entry(dialect, entry), argument.apply(machine));
    return target.file(run.valueOf(Image.entry(dialect, target.entry), watched));
  }
}
