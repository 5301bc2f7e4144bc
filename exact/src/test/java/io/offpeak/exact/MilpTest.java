package io.offpeak.exact;

import io.offpeak.core.Solver;

class MilpTest extends ExactContract {
  @Override
  protected Solver solver() {
    return ExactMethod.MILP;
  }
}
