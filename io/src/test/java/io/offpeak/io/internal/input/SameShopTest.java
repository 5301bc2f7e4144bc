package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Feature;
import io.offpeak.core.Front;
import io.offpeak.io.InputOptions;
import io.offpeak.io.Problem;
import io.offpeak.io.ProblemFiles;
import io.offpeak.testkit.BruteForce;
import java.nio.file.Path;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

/** One shop with every feature, as CSV tables, as a workbook with typed cells, and as JSON. */
class SameShopTest extends ReaderFixture {
  private static final String JSON =
      """
      {"prices": [90.5, 40, -5, 20, 120, 60, 30, 10, 80, 70], "costFactor": 0.001, "currency": "EUR",
       "machines": [
         {"name": "Saw", "rate": 3.5, "closed": [[0, 2], [5, 6]]},
         {"name": "Oven", "rate": 9, "idleRate": 4, "closed": [[5, 6], [9, 10]],
          "rests": [{"startSlots": 2, "startRate": 12}]}],
       "jobs": [
         {"name": "Cut #1", "modes": [{"machine": 0, "duration": 1}, {"machine": 1, "duration": 2, "rate": 2}]},
         {"name": "Cut #2", "modes": [{"machine": 0, "duration": 1}, {"machine": 1, "duration": 2, "rate": 2}]},
         {"name": "Bake", "duration": 2, "release": 3, "due": 9, "modes": [{"machine": 1}]},
         {"name": "Trim", "duration": 1, "rate": 1.25, "due": 4}]}
      """;

  private Path csv() {
    write(
        "jobs.csv",
        """
        job,duration,quantity,release,due,power (kW),machines
        Cut,,2,,,,
        Bake,1:30,1,2026-05-04 22:30,2026-05-05 05:00,,Oven
        Trim,1:00,1,,2026-05-04,1.25,
        """);
    write(
        "machines.csv",
        "machine,power (kW),idle power (kW),start-up time,start-up power (kW)\nSaw,3.5,,,\nOven,9,4,2 h,12\n");
    write(
        "shifts.csv",
        """
        machine,days,from,to,state
        Saw,Mon-Fri,22:00,06:00,open
        ,,01:00,01:30,closed
        Oven,2026-05-05,05:00,12:00,closed
        """);
    write("routings.csv", "job,machine,duration (h),power (kW)\nCut,Saw,1,\nCut,Oven,2,2\n");
    write("prices.csv", prices().replace('|', ','));
    return folder;
  }

  private Path workbook() {
    Books book =
        new Books()
            .sheet(
                "Jobs",
                """
                job|duration|quantity|release|due|power (kW)|machines
                Cut||2
                Bake|0.0625@[h]:mm|1|46146.9375@dd.mm.yyyy hh:mm|46147.2083333333@m/d/yy h:mm||Oven
                Trim|0.0416666666667@[h]:mm|1||46146@m/d/yyyy|=5/4>1.25
                """)
            .sheet(
                "Machines",
                "machine|power (kW)|idle power (kW)|start-up time|start-up power (kW)\nSaw|3.5\nOven|9|4|0.0833333333333@h:mm|12")
            .sheet(
                "Shifts",
                """
                machine|days|from|to|state
                Saw|Mon-Fri|0.916666666666667@hh:mm|0.25@hh:mm|open
                ||0.0416666666666667@hh:mm|0.0625@hh:mm|closed
                Oven|46147@yyyy-mm-dd|0.208333333333333@h:mm AM/PM|0.5@hh:mm|closed
                """)
            .sheet("Routings", "job|machine|duration (h)|power (kW)\nCut|Saw|1\nCut|Oven|2|2")
            .sheet("Prices", prices());
    return write("shop.xlsx", book.bytes());
  }

  private static String prices() {
    String[] values = "90.5 40 -5 20 120 60 30 10 80 70".split(" ", -1);
    return "start|price (EUR/MWh)\n"
        + lines(
            10,
            i ->
                "2026-05-0%d %02d:00|%s"
                    .formatted(4 + (19 + i) / 24, (19 + i) % 24, values[i - 1]));
  }

  @Test
  void allThreeGiveOneInstanceAndOneFront() {
    InputOptions constraints = InputOptions.defaults().withConstraints(true);
    Problem json = ProblemFiles.read(write("shop.json", JSON), notes::add).problem();
    assertThat(json.instance().features())
        .isEqualTo(EnumSet.range(Feature.CLOSED_SPANS, Feature.RESTS));
    Front front = BruteForce.front(json.instance());
    assertThat(front.size()).isGreaterThan(1);
    for (Path tables : new Path[] {csv(), workbook()}) {
      Problem problem = ProblemFiles.read(tables, constraints, notes::add).problem();
      assertThat(problem.instance()).isEqualTo(json.instance());
      assertThat(problem.jobNames()).isEqualTo(json.jobNames());
      assertThat(problem.machineNames()).isEqualTo(json.machineNames());
      assertThat(problem.cost(1)).isEqualByComparingTo(json.cost(1));
      assertThat(BruteForce.front(problem.instance())).isEqualTo(front);
    }
  }
}
