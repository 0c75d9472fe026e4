package org.espalier.spark;

import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What each record is allowed. Null is no limit. */
record RecordLimits(@Nullable Long maxSteps, @Nullable Duration timeout) implements Serializable {
  static final RecordLimits NONE = new RecordLimits(null, null);

  RecordLimits {
    if (maxSteps != null && maxSteps <= 0) {
      throw new InvalidJobException("the step limit must be above 0, not " + maxSteps);
    }
    if (timeout != null && (timeout.isNegative() || timeout.isZero())) {
      throw new InvalidJobException("the time limit must be above 0");
    }
  }
}
