package io.offpeak.methods.internal;

import io.offpeak.core.Solver;
import org.jspecify.annotations.Nullable;

/** A plug-in crashed, or gave a wrong result. The fault is its author's to mend, not Offpeak's. */
public final class PlugInFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  PlugInFailure(Solver solver, String fault, @Nullable Throwable cause) {
    super("the method " + solver.id() + " (" + PlugIns.origin(solver) + ") " + fault, cause);
  }
}
