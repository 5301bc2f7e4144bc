package io.offpeak.bench.compare;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.offpeak.core.internal.Symmetry;
import io.offpeak.exact.internal.model.FlowModel;
import io.offpeak.exact.internal.model.Formulation;
import io.offpeak.exact.internal.model.LinearProgram;
import io.offpeak.exact.internal.model.ModelSize;
import io.offpeak.exact.internal.ortools.CpSat;
import io.offpeak.exact.internal.ortools.Scip;
import it.unimi.dsi.fastutil.ints.IntList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The whole flow model of a question, for SCIP and for CP-SAT. All its numbers are whole. */
final class FlowProgram {
  private final FlowModel flow;
  private final LinearProgram program;

  FlowProgram(Question question) {
    flow = (FlowModel) Formulation.FLOW.whole(question.instance(), question.deadline());
    program = flow.program();
    if (question.isMakespan()) {
      minimiseMakespan(question);
    }
  }

  private void minimiseMakespan(Question question) {
    program
        .variables()
        .replaceAll(
            old ->
                new LinearProgram.Variable(old.name(), old.lower(), old.upper(), old.integer(), 0));
    int makespan = program.integer("makespan", question.deadline(), 1);
    Symmetry symmetry = new Symmetry(question.instance());
    List<Map<Integer, IntList>> ends = flow.jobEnds();
    for (int kind = 0; kind < ends.size(); kind++) {
      int jobs = symmetry.jobs(kind).length;
      // The mean end of a kind's jobs is the end itself if there is only one.
      LinearProgram.Row mean = atMostZero().add(makespan, -jobs);
      ends.get(kind)
          .forEach(
              (end, arcs) -> {
                arcs.intStream().forEach(arc -> mean.add(arc, end));
                if (jobs > 1) {
                  int reached = program.integer("", 1, 0);
                  atMostZero().add(reached, end).add(makespan, -1);
                  LinearProgram.Row any = atMostZero().add(reached, -jobs);
                  arcs.intStream().forEach(arc -> any.add(arc, 1));
                }
              });
    }
  }

  private LinearProgram.Row atMostZero() {
    return program.row("", LinearProgram.Sense.AT_MOST, 0);
  }

  Reply byScip(Duration limit) {
    Scip.Answer answer =
        Scip.minimise(program, limit.toNanos(), ModelSize.nativeAllowance(), () -> false);
    return Reply.of(Optional.ofNullable(answer.values()).map(flow::decode), answer.bound());
  }

  Reply byCpSat(Duration limit, int threads) {
    CpModel model = new CpModel();
    List<IntVar> variables = new ArrayList<>();
    LinearExprBuilder objective = LinearExpr.newBuilder();
    for (LinearProgram.Variable stated : program.variables()) {
      IntVar variable = model.newIntVar(0, (long) stated.upper(), "");
      variables.add(variable);
      objective.addTerm(variable, (long) stated.cost());
    }
    model.minimize(objective);
    for (LinearProgram.Row row : program.rows()) {
      LinearExprBuilder sum = LinearExpr.newBuilder();
      for (int term = 0; term < row.variables().size(); term++) {
        sum.addTerm(
            variables.get(row.variables().getInt(term)), (long) row.coefficients().getDouble(term));
      }
      switch (row.sense()) {
        case EQUAL -> model.addEquality(sum, (long) row.limit());
        case AT_MOST -> model.addLessOrEqual(sum, (long) row.limit());
      }
    }
    CpSat.Answer answer = CpSat.minimise(model, limit.toNanos(), threads, () -> false);
    return Reply.of(
        Optional.of(answer)
            .filter(CpSat.Answer::hasSolution)
            .map(found -> flow.decode(variables.stream().mapToDouble(found::value).toArray())),
        answer.bound());
  }
}
