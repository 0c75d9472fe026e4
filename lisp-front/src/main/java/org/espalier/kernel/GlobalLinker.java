package org.espalier.kernel;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Stopped;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Compiles each global after those it uses, so that a call is just the callee's code, shared.
 * Globals that use each other are found by Tarjan's algorithm and compiled together.
 */
final class GlobalLinker {
  private static final long MOST_STEPS = 100_000_000;

  private final Expander expander;
  private final Map<Global, Expr.Stage> expanded = new HashMap<>();
  private final Map<Global, Tree> linked = new HashMap<>();
  private final ArrayList<Global> inProgress = new ArrayList<>();

  /** A program's function carries its name only if it has at least this many expressions. */
  private final int smallestNamed;

  GlobalLinker(Expander expander, int smallestNamed) {
    this.smallestNamed = smallestNamed;
    this.expander = expander;
  }

  /** Expands a definition, and so reports its mistakes, whether or not anything uses it. */
  Expr.Stage expand(Global global) {
    return expanded.computeIfAbsent(global, expander::definition);
  }

  /** A function's code, or a constant's value. */
  Tree link(Global global) {
    Tree known = linked.get(global);
    if (known != null) {
      return known;
    }
    visit(global);
    return link(global);
  }

  /** Gives the position of the oldest unfinished global that this one can reach. */
  private int visit(Global global) {
    int position = inProgress.size();
    inProgress.add(global);
    int oldest = position;
    List<Global> used = uses(expand(global)).distinct();
    for (Global other : used) {
      if (!linked.containsKey(other)) {
        int seen = inProgress.indexOf(other);
        oldest = Math.min(oldest, seen >= 0 ? seen : visit(other));
      }
    }
    if (oldest == position) {
      java.util.List<Global> finished = inProgress.subList(position, inProgress.size());
      List<Global> group = List.ofAll(finished.stream());
      finished.clear();
      compile(group, group.size() > 1 || used.contains(global));
    }
    return oldest;
  }

  private static List<Global> uses(Expr expr) {
    List<Global> inner = expr.parts().flatMap(GlobalLinker::uses);
    if (expr instanceof Expr.Call call) {
      return inner.prepend(call.function());
    }
    return expr instanceof Expr.Value value ? inner.prepend(value.constant()) : inner;
  }

  private void compile(List<Global> group, boolean recursive) {
    for (Global member : group) {
      if (recursive && !member.isFunction()) {
        throw member
            .name
            .place()
            .error("the constant " + member.name.text() + " depends on itself");
      }
    }
    Recursion recursion = new Recursion(recursive ? group : List.empty());
    Generator generator = new Generator(this, recursion);
    List<Tree> bodies =
        group
            .map(this::expand)
            .map(f -> generator.generate(f.body(), recursion.environment(f.argument())));
    group
        .zip(recursion.entries(bodies))
        .forEach(each -> linked.put(each._1, finish(each._1, each._2)));
  }

  /** A function carries its name, for the tools, unless it is a single step anyway. */
  private Tree finish(Global global, Tree code) {
    if (!global.isFunction()) {
      return evaluate(code, global.name.place());
    }
    Combinator form = Combinator.of(code);
    boolean single = form == Combinator.FIELD || form == Combinator.CONSTANT || form.arity() == 0;
    boolean slight = !global.name.place().inLibrary() && size(expand(global)) < smallestNamed;
    return single || slight ? code : Code.note(code, Text.of(global.name.text()));
  }

  private static int size(Expr expr) {
    return expr.parts().foldLeft(1, (size, part) -> size + size(part));
  }

  static Tree evaluate(Tree code, Place place) {
    Tree known = Emit.valueIfConstant(code);
    if (known != null) {
      return known;
    }
    try {
      Result result = new Run().limitedTo(MOST_STEPS).apply(code, Tree.NIL);
      if (result.isException()) {
        throw place.error(
            "this constant raises: "
                + List.ofAll(Lists.items(result.value())).map(Text::string).mkString("; "));
      }
      return result.value();
    } catch (Stopped endless) {
      throw place.error("this constant takes more than " + MOST_STEPS + " steps to compute");
    }
  }
}
