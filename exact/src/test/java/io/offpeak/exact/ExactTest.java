package io.offpeak.exact;

import io.offpeak.core.Solver;

class ExactTest extends ExactContract {
  @Override
  protected Solver solver() {
    return ExactMethod.EXACT;
  }
}
