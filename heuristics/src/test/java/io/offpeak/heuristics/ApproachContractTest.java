package io.offpeak.heuristics;

import io.offpeak.core.Solver;
import io.offpeak.testkit.SolverContract;
import org.junit.jupiter.api.Nested;

class ApproachContractTest {
  @Nested
  class Approach1 extends SolverContract {
    @Override
    protected Solver solver() {
      return Approach.APPROACH_1;
    }
  }

  @Nested
  class Approach2 extends SolverContract {
    @Override
    protected Solver solver() {
      return Approach.APPROACH_2;
    }
  }

  @Nested
  class Approach3 extends SolverContract {
    @Override
    protected Solver solver() {
      return Approach.APPROACH_3;
    }
  }

  @Nested
  class Approach4 extends SolverContract {
    @Override
    protected Solver solver() {
      return Approach.APPROACH_4;
    }
  }

  @Nested
  class Approach5 extends SolverContract {
    @Override
    protected Solver solver() {
      return Approach.APPROACH_5;
    }
  }
}
