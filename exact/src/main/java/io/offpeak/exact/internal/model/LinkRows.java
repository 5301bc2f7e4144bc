package io.offpeak.exact.internal.model;

import static io.offpeak.exact.internal.model.LinearProgram.Sense.EQUAL;

import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.Network;
import io.offpeak.exact.internal.model.LinearProgram.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The links in a {@link FlowModel}. Each is a flow of one unit, which the earlier job's end puts
 * in, which waits from time to time, and which the later job's start takes out. That equals "the
 * later job has started by t only if the earlier has ended by t" for every t, with one coefficient
 * an arc.
 */
final class LinkRows {
  private final LinearProgram program;
  private final Network network;
  private final Links links;

  /** By link, the balance at each time when one of its jobs can end or start. */
  private final List<NavigableMap<Integer, Row>> balances = new ArrayList<>();

  LinkRows(LinearProgram program, Network network) {
    this.program = program;
    this.network = network;
    links = network.links;
    for (int link = 0; link < links.count(); link++) {
      balances.add(new TreeMap<>());
    }
  }

  /** Returns the number of coefficients that an arc has in these rows. */
  static int coefficients(Network network, Arc arc) {
    if (!arc.runsJob()) {
      return 0;
    }
    int job = jobOf(network, arc);
    return network.links.into[job].length + network.links.outOf[job].length;
  }

  /** A linked job is the only one of its kind. */
  private static int jobOf(Network network, Arc arc) {
    return network.symmetry.jobs(network.graphs[arc.group()].kind[arc.way()])[0];
  }

  void addArc(Arc arc, int variable) {
    if (arc.runsJob()) {
      int job = jobOf(network, arc);
      for (int link : links.into[job]) {
        balance(link, arc.start()).add(variable, 1);
      }
      for (int link : links.outOf[job]) {
        balance(link, network.graphs[arc.group()].end(arc.way(), arc.start())).add(variable, -1);
      }
    }
  }

  /** Adds the variables for waiting, after the last arc. */
  void finish(CostScale scale, TiePrices prices) {
    for (int link = 0; link < links.count(); link++) {
      int since = -1;
      for (int time : balances.get(link).keySet()) {
        if (since >= 0) {
          double cost = scale.coefficient(prices.waiting(link, since, time), prices.denominator());
          int waits = program.fraction("wait_" + label(link, since), 1, cost);
          balance(link, since).add(waits, 1);
          balance(link, time).add(waits, -1);
        }
        since = time;
      }
    }
  }

  private Row balance(int link, int time) {
    return balances
        .get(link)
        .computeIfAbsent(time, unused -> program.row("link_" + label(link, time), EQUAL, 0));
  }

  private String label(int link, int time) {
    return links.earlier[link] + "_" + links.later[link] + "_" + time;
  }
}
