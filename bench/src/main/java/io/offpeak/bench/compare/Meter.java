package io.offpeak.bench.compare;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.offpeak.core.Instance;
import io.offpeak.core.Site;
import io.offpeak.core.internal.SiteSlots;
import io.offpeak.exact.internal.ortools.IntervalModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cost of a model of intervals. While cost is linear in the draw, each time looks its cost up
 * in a table. Under a site each time has a literal for each of its values, and these change the
 * draw from one slot to the next. Cumulative constraints on the jobs back up the limit and the
 * peaks.
 */
final class Meter {
  /** Takes a rate that is added in the slots {@code from} to {@code to - 1}. */
  interface Draws {
    void add(long rate, int from, int to);
  }

  /** What follows from a start or an end at some time. */
  interface Effect {
    void at(int time, Draws draws);
  }

  private final IntervalModel jobs;
  private final CpModel model;
  private final SiteSlots site;
  private final Instance instance;
  private final int horizon;
  private final LinearExprBuilder cost = LinearExpr.newBuilder();

  /** By slot, how much more the machines draw than in the slot before. */
  private final List<LinearExprBuilder> rises;

  Meter(IntervalModel jobs) {
    this.jobs = jobs;
    model = jobs.model;
    site = jobs.network.site;
    instance = jobs.network.instance;
    horizon = instance.slotCount();
    rises = Stream.generate(LinearExpr::newBuilder).limit(horizon + 1L).toList();
  }

  /** Adds a rate to every slot, if a literal is true. */
  void always(Literal condition, long rate) {
    if (site.exists) {
      rises.get(0).addTerm(condition, rate);
    } else {
      cost.addTerm(condition, rate * instance.priceSum(0, horizon));
    }
  }

  /** Returns a time that is one of these if its interval is present, and else later than all. */
  IntVar time(BoolVar present, IntStream allowed, Effect effect) {
    int absent = horizon + 1;
    int[] times = allowed.toArray();
    IntVar time =
        model.newIntVarFromDomain(
            Domain.fromValues(
                IntStream.concat(IntStream.of(times), IntStream.of(absent))
                    .asLongStream()
                    .toArray()),
            "");
    model.addDifferent(time, absent).onlyEnforceIf(present);
    model.addEquality(time, absent).onlyEnforceIf(present.not());
    if (site.exists) {
      List<Literal> values = new ArrayList<>(List.of(present.not()));
      for (int at : times) {
        values.add(literal(time, at, effect));
      }
      model.addExactlyOne(values);
    } else {
      long[] costs = new long[absent + 1];
      for (int at : times) {
        effect.at(at, (rate, from, to) -> costs[at] += rate * instance.priceSum(from, to));
      }
      IntVar paid = model.newIntVarFromDomain(Domain.fromValues(costs), "");
      model.addElement(time, costs, paid);
      cost.add(paid);
    }
    return time;
  }

  private BoolVar literal(IntVar time, int at, Effect effect) {
    BoolVar literal = model.newBoolVar("");
    model.addEquality(time, at).onlyEnforceIf(literal);
    model.addDifferent(time, at).onlyEnforceIf(literal.not());
    Map<Integer, Long> bySlot = new TreeMap<>();
    effect.at(
        at,
        (rate, from, to) -> {
          bySlot.merge(from, rate, Long::sum);
          bySlot.merge(to, -rate, Long::sum);
        });
    bySlot.values().removeIf(rise -> rise == 0);
    bySlot.forEach((slot, rise) -> rises.get(slot).addTerm(literal, rise));
    return literal;
  }

  /** Adds the limit and, if asked, makes the cost the objective. */
  void finish(boolean minimise) {
    IntVar[] draws = new IntVar[site.exists ? horizon : 0];
    for (int slot = 0; slot < draws.length; slot++) {
      long net = site.net[slot];
      draws[slot] = model.newIntVar(net, net + site.most, "");
      model.addLessOrEqual(draws[slot], net + site.room[slot]);
      LinearExprBuilder sum = rises.get(slot).add(net);
      model.addEquality(
          draws[slot], slot == 0 ? sum : sum.add(draws[slot - 1]).add(-site.net[slot - 1]));
    }
    if (minimise) {
      addBill(draws);
      model.minimize(cost);
    }
  }

  private void addBill(IntVar[] draws) {
    long highest =
        site.exists ? Math.max(0, site.most + Arrays.stream(site.net).max().orElseThrow()) : 0;
    for (int slot = 0; slot < draws.length; slot++) {
      IntVar bought = model.newIntVar(0, highest, "");
      model.addMaxEquality(bought, new LinearArgument[] {draws[slot], LinearExpr.constant(0)});
      cost.addTerm(draws[slot], site.sellPrice[slot])
          .addTerm(bought, site.price[slot] - site.sellPrice[slot]);
    }
    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      Site.PeakCharge stated = site.charges.get(charge);
      IntVar excess = model.newIntVar(0, highest, "");
      cost.addTerm(excess, stated.price());
      long[] room = new long[horizon];
      Arrays.fill(room, site.most);
      for (int slot : site.chargedSlots[charge]) {
        model.addLessOrEqual(draws[slot], LinearExpr.affine(excess, 1, stated.paid()));
        room[slot] = Math.min(site.most, stated.paid() - site.net[slot]);
      }
      jobs.keepJobsWithin(excess, slot -> room[slot]);
    }
  }
}
