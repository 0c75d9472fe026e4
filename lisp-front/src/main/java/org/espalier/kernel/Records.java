package org.espalier.kernel;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Tree;

/**
 * Records are tuples with named parts. A list of fields is split in halves down to single ones, and
 * a nested list is one part, so a program can put the fields that change most near the root.
 */
final class Records {
  private static final String FIELD = "a field's name";

  private final Namespace<List<Syntax>> layouts = new Namespace<>();
  private final Namespace<Tree> pointers = new Namespace<>();

  void define(List<Syntax> operands) {
    layouts.define(operands.head().asName("a record's name"), operands.tail());
    place(operands.tail(), Code.HERE);
  }

  private void place(List<Syntax> fields, Tree pointer) {
    if (fields.size() > 1) {
      place(fields.take(fields.size() / 2), PointerAlgebra.within(pointer, PointerAlgebra.LEFT));
      place(fields.drop(fields.size() / 2), PointerAlgebra.within(pointer, PointerAlgebra.RIGHT));
    } else if (fields.head() instanceof Syntax.Form group && group.items().nonEmpty()) {
      place(group.asList("a group of fields"), pointer);
    } else {
      pointers.define(fields.head().asName(FIELD), pointer);
    }
  }

  /** The pointer to a field, or along several that are joined by dots. */
  Tree pointer(Syntax.Name path) {
    return List.of(path.text().split("\\.", -1))
        .map(
            field ->
                pointers
                    .find(path.renamed(field))
                    .getOrElseThrow(
                        () -> path.place().error("no record has a field '" + field + "'")))
        .reduceLeft(PointerAlgebra::within);
  }

  Option<List<Syntax>> layout(Syntax.Name record) {
    return layouts.find(record);
  }

  static List<String> fieldNames(List<Syntax> layout) {
    return layout.flatMap(
        part ->
            part instanceof Syntax.Form group
                ? fieldNames(group.items())
                : List.of(part.asName(FIELD).text()));
  }

  static Expr build(List<Syntax> layout, Function<String, Expr> valueOf) {
    if (layout.size() > 1) {
      int half = layout.size() / 2;
      return new Expr.Pair(build(layout.take(half), valueOf), build(layout.drop(half), valueOf));
    }
    return layout.head() instanceof Syntax.Form group
        ? build(group.items(), valueOf)
        : valueOf.apply(layout.head().asName(FIELD).text());
  }
}
