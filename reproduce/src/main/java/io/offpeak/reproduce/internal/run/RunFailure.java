package io.offpeak.reproduce.internal.run;

import io.offpeak.reproduce.internal.plan.Task;
import org.jspecify.annotations.Nullable;

/** A solve crashed, or gave a result that no table may use. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  RunFailure(Task task, String reason, @Nullable Throwable cause) {
    super("the run of " + task + " failed: " + reason, cause);
  }
}
