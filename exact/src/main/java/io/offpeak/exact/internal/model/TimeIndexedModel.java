package io.offpeak.exact.internal.model;

import static io.offpeak.exact.internal.model.LinearProgram.Sense.AT_MOST;
import static io.offpeak.exact.internal.model.LinearProgram.Sense.EQUAL;

import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;
import io.offpeak.exact.internal.model.LinearProgram.Row;
import java.util.Arrays;

/**
 * The dissertation's model (5.2)-(5.10), with K set to the deadline as Algorithm 1 has it. X_j_h_t
 * is 1 if job j starts on machine h in slot t; in names, all three count from 1, as printed.
 */
final class TimeIndexedModel implements Model {
  private final LinearProgram program = new LinearProgram();
  private final Instance instance;
  private final int deadline;
  private final CostScale scale;
  private final int[] firstVariableOfJob;

  TimeIndexedModel(Instance instance, int deadline, CostScale scale) {
    this.instance = instance;
    this.deadline = deadline;
    this.scale = scale;
    // (5.9) says TEC >= 0, which holds only while no price is negative.
    boolean negative = Arrays.stream(instance.prices()).anyMatch(price -> price < 0);
    int totalCost = program.real("TEC", negative ? -LinearProgram.UNBOUNDED : 0, 1); // (5.2)
    int makespan = program.real("Cmax", 0, 0);
    Row cost = program.row("total_cost", EQUAL, 0).add(totalCost, -1); // (5.3)
    Row[][] slots = new Row[instance.machineCount()][deadline];
    for (int machine = 0; machine < slots.length; machine++) {
      for (int slot = 0; slot < deadline; slot++) {
        String name = "slot_" + (machine + 1) + "_" + (slot + 1);
        slots[machine][slot] = program.row(name, AT_MOST, 1); // (5.5)
      }
    }
    firstVariableOfJob = new int[instance.jobCount()];
    for (int job = 0; job < instance.jobCount(); job++) {
      addJob(job, cost, slots, makespan);
    }
    program.row("horizon", AT_MOST, deadline).add(makespan, 1); // (5.8)
  }

  static ModelSize size(Instance instance, int deadline) {
    long machines = instance.machineCount();
    long variables = 2;
    double coefficients = 2;
    for (int duration : instance.durations()) {
      long choices = machines * starts(duration, deadline);
      variables += choices + 1;
      coefficients += (double) choices * (duration + 3.0) + 3;
    }
    return new ModelSize(
        variables, machines * deadline + 3L * instance.jobCount() + 2, (long) coefficients);
  }

  private static int starts(int duration, int deadline) {
    return Math.max(0, deadline - duration + 1);
  }

  private void addJob(int job, Row cost, Row[][] slots, int makespan) {
    int label = job + 1;
    int completion = program.real("C_" + label, 0, 0);
    Row once = program.row("once_" + label, EQUAL, 1); // (5.4)
    Row ends = program.row("completion_" + label, EQUAL, 0).add(completion, -1); // (5.6)
    program.row("makespan_" + label, AT_MOST, 0).add(completion, 1).add(makespan, -1); // (5.7)
    firstVariableOfJob[job] = program.variables().size();
    for (int machine = 0; machine < slots.length; machine++) {
      for (int start = 0, end = instance.duration(job); end <= deadline; start++, end++) {
        int choice = program.integer("X_" + label + "_" + (machine + 1) + "_" + (start + 1), 1, 0);
        long energy = instance.rate(machine) * instance.priceSum(start, end);
        cost.add(choice, scale.coefficient(energy, 1));
        once.add(choice, 1);
        ends.add(choice, end);
        for (int slot = start; slot < end; slot++) {
          slots[machine][slot].add(choice, 1);
        }
      }
    }
  }

  @Override
  public LinearProgram program() {
    return program;
  }

  @Override
  public CostScale scale() {
    return scale;
  }

  @Override
  public Schedule decode(double[] values) {
    int[] machines = new int[instance.jobCount()];
    int[] starts = new int[instance.jobCount()];
    for (int job = 0; job < machines.length; job++) {
      int perMachine = starts(instance.duration(job), deadline);
      for (int choice = 0; choice < perMachine * instance.machineCount(); choice++) {
        if (values[firstVariableOfJob[job] + choice] > 0.5) {
          machines[job] = choice / perMachine;
          starts[job] = choice % perMachine;
        }
      }
    }
    return Schedule.of(instance, machines, starts);
  }
}
