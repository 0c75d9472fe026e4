package org.espalier.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.view.Brief;
import org.espalier.vm.eval.Observer;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.espalier.vm.tree.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Follows a run's path through its code, to tell where an exception arose and what became of it.
 */
public final class Explainer implements Observer {
  /** How much of each end is shown of a long path, and of a long series of guards. */
  private static final int SHOWN = 12;

  private final Describer describer = new Describer();

  /** For each depth, the application that is under way there. */
  private final List<Step> steps = new ArrayList<>();

  /** Most of a long series is never shown, so events are put into words only at the end. */
  private final Excerpt<Supplier<String>> events = new Excerpt<>(SHOWN);

  /** An exception is leaving, so whatever is applied next is a handler. */
  private boolean unwinding;

  @Override
  public void applying(Tree code, Tree argument, int depth) {
    describer.notice(code, argument);
    keep(unwinding ? depth : depth + 1);
    unwinding = false;
    if (depth < steps.size()) {
      steps.set(depth, steps.get(depth).then(code, argument, depth == 0));
    } else {
      steps.add(Step.inside(steps.isEmpty() ? null : innermost(), code, argument));
    }
  }

  @Override
  public void returning(Tree value, int depth) {
    keep(Math.max(depth, 1));
  }

  @Override
  public void raised(Raised exception, int depth) {
    keep(depth + 1);
    unwinding = true;
    Step here = innermost();
    events.add(() -> place("exception " + Brief.message(exception.value()), "raised by   ", here));
  }

  @Override
  public void rewritten(Tree guard, Tree before, Tree after) {
    unwinding = true;
    if (differ(before, after)) {
      Tree named = innermost().named;
      events.add(() -> change(guard, named, before, after));
    }
  }

  /** Records that the run was ended from outside. */
  public void stopped(long reductions) {
    Step here = innermost();
    events.add(() -> place("stopped after " + reductions + " reductions", "last was    ", here));
  }

  /** Paragraphs of text, or nothing if there was no exception. */
  public String report() {
    StringBuilder report = new StringBuilder();
    for (String paragraph : events.lines(Supplier::get)) {
      report.append('\n').append(paragraph).append('\n');
    }
    return report.toString();
  }

  private String place(String heading, String verb, Step here) {
    Excerpt<Step> path = new Excerpt<>(SHOWN);
    Excerpt<Step> names = new Excerpt<>(SHOWN);
    for (Step step = here; step != null; step = step.outer) {
      path.add(step);
      if (step.named == step.code) {
        names.add(step);
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(heading);
    lines.add(verb + describer.code(here.code));
    lines.add("applied to  " + describer.data(here.argument));
    names
        .lines(step -> describer.code(step.code))
        .forEach(name -> lines.add("inside      " + name));
    lines.add("path, from there outward:");
    path.lines(step -> describer.application(step.code, step.argument))
        .forEach(line -> lines.add("  " + line));
    return String.join("\n  ", lines);
  }

  private String change(Tree guard, @Nullable Tree named, Tree before, Tree after) {
    return String.join(
        "\n  ",
        "a guard changed the message" + (named == null ? "" : ", inside " + describer.code(named)),
        describer.code(guard),
        "from  " + Brief.message(before),
        "to    " + Brief.message(after));
  }

  /** Weights are remembered, so a message that grows at every level is not walked at each. */
  private static boolean differ(Tree before, Tree after) {
    try {
      return Weight.of(before) != Weight.of(after) || !before.sameAs(after);
    } catch (Raised counterOverflow) {
      return !before.sameAs(after);
    }
  }

  private Step innermost() {
    return steps.get(steps.size() - 1);
  }

  private void keep(int depths) {
    while (steps.size() > depths) {
      steps.remove(steps.size() - 1);
    }
  }
}
