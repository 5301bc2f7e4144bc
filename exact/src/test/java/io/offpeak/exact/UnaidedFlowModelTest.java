package io.offpeak.exact;

import io.offpeak.core.Solver;

class UnaidedFlowModelTest extends ExactContract {
  @Override
  protected Solver solver() {
    return new ExactSolver(Formulation.FLOW, null);
  }
}
