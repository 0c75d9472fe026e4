package org.espalier.vm.eval;

import static org.espalier.vm.code.Code.IDENTITY;
import static org.espalier.vm.code.Code.META;
import static org.espalier.vm.code.Code.compose;
import static org.espalier.vm.code.Code.constant;
import static org.espalier.vm.code.Code.couple;
import static org.espalier.vm.code.Code.guard;
import static org.espalier.vm.code.Code.refer;
import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CancellationTest {
  @ParameterizedTest
  @EnumSource
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyKindOfEndlessRunStops(Tier tier) {
    // Its argument never comes again, so no result can be recalled.
    Tree exponential = couple(constant(NIL), IDENTITY);
    for (int i = 0; i < 80; i++) {
      exponential = compose(exponential, exponential);
    }
    for (Tree code :
        List.of(
            Samples.forever(),
            refer(META),
            exponential,
            Code.iterate(constant(TRUE), IDENTITY),
            Code.transfer(constant(TRUE)),
            guard(Samples.forever(), IDENTITY),
            Code.note(couple(Samples.forever(), Samples.forever()), Text.of("par")))) {
      Run run = new Run().inTier(tier);
      CompletableFuture.delayedExecutor(60, TimeUnit.MILLISECONDS).execute(run::cancel);
      Stopped stopped = assertThrows(Stopped.class, () -> run.apply(code, NIL));
      assertEquals(Stopped.Reason.CANCELLED, stopped.reason());
      assertThrows(Stopped.class, () -> run.apply(IDENTITY, NIL));
    }
  }
}
