package org.espalier.spark;

import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What each record is allowed. Null is no limit. */
record Limits(@Nullable Long maxSteps, @Nullable Duration timeout) implements Serializable {
  static final Limits NONE = new Limits(null, null);

  Limits {
    if (maxSteps != null && maxSteps <= 0) {
      throw new Refusal("the step limit must be above 0, not " + maxSteps);
    }
    if (timeout != null && (timeout.isNegative() || timeout.isZero())) {
      throw new Refusal("the time limit must be above 0");
    }
  }
}
