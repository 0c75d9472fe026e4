package org.espalier.spark;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import org.espalier.vm.code.Code;
import org.espalier.vm.library.Library;
import org.espalier.vm.library.LibraryFunction;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Time passes for a thread only when its code says so, and so no pause makes a record late. */
public final class SetClock implements Library, BeforeEachCallback, AfterEachCallback {
  /** Like {@link Fixtures#LOOP}, and each turn takes a millisecond. */
  static final Tree LOOP =
      Code.iterate(Fixtures.IS_LOOP, Code.library(Text.of("clock"), Text.of("tick")));

  private static final ToLongFunction<Thread> REAL = LimitedRun.clock;
  private static final Map<Thread, Long> TIMES = new ConcurrentHashMap<>();

  @Override
  public String name() {
    return "clock";
  }

  @Override
  public Map<String, LibraryFunction> functions() {
    return Map.of("tick", SetClock::tick);
  }

  private static Tree tick(Tree argument) {
    TIMES.merge(Thread.currentThread(), 1_000_000L, Long::sum);
    return argument;
  }

  @Override
  public void beforeEach(ExtensionContext test) {
    LimitedRun.clock = thread -> TIMES.getOrDefault(thread, 0L);
  }

  @Override
  public void afterEach(ExtensionContext test) {
    LimitedRun.clock = REAL;
  }
}
