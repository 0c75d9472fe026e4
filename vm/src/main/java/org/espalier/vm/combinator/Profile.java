package org.espalier.vm.combinator;

import org.espalier.vm.code.Combinator;
import org.espalier.vm.hook.ProfileHook;
import org.espalier.vm.runtime.Node;
import org.espalier.vm.runtime.Stepper;
import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** {@code profile(f,name) x = f x}, and the run's profiler hears of it. */
final class Profile extends Node {
  private @Nullable Node f;

  Profile(Tree code) {
    super(code);
  }

  Node f() {
    Node known = f;
    return known != null ? known : (f = Decoder.node(Combinator.PROFILE.operand(code, 0)));
  }

  @Override
  public @Nullable Tree eval(Tree x, Strand strand, int depth) {
    if (strand.isTooDeep(depth)) {
      return strand.onHeap(this, x);
    }
    ProfileHook profiler = strand.run.profiler;
    if (profiler == null) {
      return strand.enter(f().plain(), x, depth + 1);
    }
    strand.beforeEffect();
    profiler.enter(Combinator.PROFILE.operand(code, 1));
    try {
      return strand.valueOf(f().plain(), x, depth + 1);
    } finally {
      profiler.exit();
    }
  }

  @Override
  protected void step(Tree x, Stepper stepper) {
    ProfileHook profiler = stepper.strand.run.profiler;
    if (profiler == null) {
      stepper.jump(f(), x);
    } else {
      stepper.strand.beforeEffect();
      profiler.enter(Combinator.PROFILE.operand(code, 1));
      stepper.call(f(), x, new Exit(profiler, stepper));
    }
  }

  private record Exit(ProfileHook profiler, Stepper stepper) implements Stepper.Interceptor {
    @Override
    public void resume(Tree result) {
      profiler.exit();
      stepper.give(result);
    }

    @Override
    public Raised intercept(Raised exception) {
      profiler.exit();
      return exception;
    }
  }
}
