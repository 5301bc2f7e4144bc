package io.offpeak.io.internal.report;

import io.offpeak.core.Activity;
import io.offpeak.core.Instance;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.core.internal.Bill;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.chart.Money;
import io.offpeak.io.internal.result.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits a site's bill as an invoice does, and any other cost by what the machines do. */
final class Breakdown {
  private record Part(String label, ToLongFunction<Usage> cost) {}

  private final Money money;
  private final List<Part> parts = new ArrayList<>();

  /** Every point gets the same parts: those on which this shop can spend anything. */
  Breakdown(Problem problem) {
    money = new Money(problem);
    Instance instance = problem.instance();
    if (instance.site().isPresent()) {
      addBillParts(instance, instance.site().get());
    } else if (Usage.hasStates(instance)) {
      addStateParts(instance);
    }
  }

  private void addBillParts(Instance instance, Site site) {
    parts.add(new Part("Energy bought", usage -> Bill.of(instance, usage.draws()).energy()));
    if (!site.peakCharges().isEmpty()) {
      parts.add(new Part("Peak charges", usage -> Bill.of(instance, usage.draws()).peaks()));
    }
    if (IntStream.range(0, instance.slotCount())
        .anyMatch(slot -> site.generation(slot) > site.load(slot))) {
      parts.add(new Part("Sales", usage -> -Bill.of(instance, usage.draws()).sales()));
    }
  }

  private void addStateParts(Instance instance) {
    List<Rest> rests = instance.machines().stream().flatMap(one -> one.rests().stream()).toList();
    boolean stopsDraw =
        rests.stream().anyMatch(rest -> rest.stopSlots() > 0 && rest.stopRate() > 0);
    addStatePart("Running", Activity.Type.RUNNING);
    addStatePart("Idling", Activity.Type.IDLING);
    addStatePart(
        stopsDraw ? "Starting and stopping" : "Starting",
        Activity.Type.STARTING,
        Activity.Type.STOPPING);
    if (rests.stream().anyMatch(rest -> rest.rate() > 0)) {
      addStatePart("Standby", Activity.Type.RESTING);
    }
  }

  private void addStatePart(String label, Activity.Type... types) {
    parts.add(new Part(label, usage -> Stream.of(types).mapToLong(usage::cost).sum()));
  }

  List<String> labels() {
    return parts.stream().map(Part::label).toList();
  }

  /** Rounds the running total and not each part, so that the cents add up to the cost shown. */
  List<String> amounts(Usage usage) {
    List<String> amounts = new ArrayList<>();
    long total = 0;
    for (Part part : parts) {
      long before = total;
      total += part.cost.applyAsLong(usage);
      amounts.add(money.text(money.rounded(total).subtract(money.rounded(before))));
    }
    return amounts;
  }
}
