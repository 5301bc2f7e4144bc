package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Job;
import io.offpeak.io.Problem;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest extends ShopFixture {
  private static final String TWO_ORDERS = "Saw 2 | Mill 3 after 0 | Oven 1 | Saw 4 after 2";

  /** Returns each job's modes and predecessors, as "Saw 2 or Mill 3 after 0". */
  private static String shop(Problem problem) {
    return problem.instance().jobs().stream()
        .map(
            job ->
                (job.listedModes().isEmpty()
                        ? "any " + job.duration().orElseThrow()
                        : job.listedModes().stream()
                            .map(
                                mode ->
                                    problem.machineNames().get(mode.machine())
                                        + " "
                                        + mode.duration())
                            .collect(Collectors.joining(" or ")))
                    + job.after().stream()
                        .map(earlier -> " after " + earlier)
                        .collect(Collectors.joining()))
        .collect(Collectors.joining(" | "));
  }

  private String shop(String table) {
    jobs = table.replace('/', '\n');
    return shop(read());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order,step,machine,duration/A,10,Saw,2/A,20,Mill,3/B,10,Oven,1/B,20,Saw,4",
        "Fertigungsauftrag;AG-Nr;Arbeitsgang;Maschine;tr [min];te [min];Menge/A;10;Sägen;Saw;20;10;10/A;20;Fräsen;Mill;30;15;10/B;10;Glühen;Oven;0;30;2/B;20;Sägen;Saw;60;90;2",
        "OF;Phase;Poste;Temps de réglage (min);Temps unitaire (min);Quantité/A;10;Saw;20;10;10/A;20;Mill;30;15;10/B;10;Oven;0;30;2/B;20;Saw;60;90;2",
        "Job #,Seq #,Resource,Est. Setup Hrs,Est. Run Hrs/1,1,Saw,0.5,1.5/1,2,Mill,1,2/2,1,Oven,0,1/2,2,Saw,2,2",
        "[{\"id\":\"A\",\"ops\":[{\"seq\":2,\"machine\":\"Mill\",\"duration\":3},{\"seq\":1,\"machine\":\"Saw\",\"duration\":2}]},"
            + "{\"id\":\"B\",\"ops\":[{\"seq\":1,\"machine\":\"Oven\",\"duration\":1},{\"seq\":2,\"machine\":\"Saw\",\"duration\":4}]}]",
        "job_id,operation_id,machine_id,processing_time/0,1,Mill,3/1,0,Oven,1/0,0,Saw,2/1,1,Saw,4",
        "Work Order,Part No,Op Seq,Operation,Work Center,Run Hrs/W1,P,0010,Cut,Saw,2/W1,P,0020,Face,Mill,3/W2,P,0010,Dry,Oven,1/W2,P,0020,Cut,Saw,4",
        "Auftrag;Vorgang;Kurztext;Arbeitsplatz;Dauer [h]/4711;0010;Sägen;Saw;2/;0020;Fräsen;Mill;3/4712;0010;Glühen;Oven;1/;0020;Sägen;Saw;4",
        "job,order,step,machine,duration/cut,A,1,Saw,2/face,A,2,Mill,3/cut,B,1,Oven,1/face,B,2,Saw,4",
        "order,step,machine,duration/Gear,1.0,Saw,2/GEAR.,2.0,Mill,3/Hub,１,Oven,1/Hub,2E+00,Saw,4",
        "Job,Operation,Machine,Duration/J1,O1,Saw,2/J1,O2,Mill,3/J2,O9,Oven,1/J2,O10,Saw,4",
        "order,op no,machine,duration/A,,,/,10,Saw,2/,20,Mill,3/B,,,/,10,Oven,1/,20,Saw,4",
        "order,op no,machine,duration/A,10,Saw,2/A,20,Mill,3/Subtotal,,,5/B,10,Oven,1/B,20,Saw,4/Subtotal,,,5/Total,,,10",
        "sales order,item,step,machine,duration/S1,Gear,1,Saw,2/S1,Gear,2,Mill,3/S1,Hub,1,Oven,1/S1,Hub,2,Saw,4",
        "order,step,machine,duration,predecessor/A,10,Saw,2,/A,20,Mill,3,10/B,10,Oven,1,0/B,20,Saw,4,10",
        "id,task,machine,duration,depends on/1,Cut,Saw,2,[]/2,Face,Mill,3,[1]/3,Dry,Oven,1,[]/4,Trim,Saw,4,[3]",
        "operation_id,job_id,machine,duration,predecessor_id/A-1,A,Saw,2,/A-2,A,Mill,3,A-1/B-1,B,Oven,1,/B-2,B,Saw,4,B-1"
      })
  void readsARouteCard(String card) {
    assertThat(shop(card)).isEqualTo(TWO_ORDERS);
  }

  @Test
  void rowsWithOneNumberAreChoicesAndEachCopyHasItsChain() {
    assertThat(
            shop(
                "order,qty,due,step,operation,machine,duration/Gear,2,9,10,Cut,Saw,2/Gear,,,10,Cut,Mill,1/Gear,,,20,Harden,Oven,3"))
        .isEqualTo("Saw 2 or Mill 1 | Oven 3 after 0 | Saw 2 or Mill 1 | Oven 3 after 2");
    assertThat(read().instance().jobs()).allMatch(job -> job.due() == 9);
    assertThat(read().jobNames()).endsWith("Gear #2: 10 Cut", "Gear #2: 20 Harden");
    assertThat(read().steps()).endsWith(new Problem.Step("Gear #2", "20 Harden"));
  }

  @Test
  void stepsThatDifferInQuantityAreLots() {
    jobs = "order,qty,step,duration\nGear,4,10,30 min\nGear,3,20,1 h\n";
    answerAsSuggested("line 3", "differs from the quantity");
    assertThat(shop(read())).isEqualTo("any 2 | any 3 after 0");
  }

  @Test
  void asksWhereStepsHaveNoNumbersOrNoOrder() {
    jobs = "order,operation,duration\nGear,Wash,1\nGear,Cut,2\nGear,Wash,3\n";
    answerAsSuggested("--column jobs.step=operation");
    assertThat(shop(read())).isEqualTo("any 1 | any 2 after 0 | any 3 after 1");
    options = AS_FLAGS.withConstraints(true);
    jobs =
        "Route card 4711\n\nOp No,Description,Work centre,Time (h)\n10,Cut,Saw,2\n20,Face,Mill,3\n";
    answerAsSuggested("--column \"jobs.step=Op No\"");
    assertThat(shop(read())).isEqualTo("Saw 2 | Mill 3 after 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order,Activity,machine,duration/A,0010,Saw,2/A,0020,Mill,3/B,0010,Oven,1/B,0020,Saw,4",
        "order,position,machine,duration/A,1,Saw,2/A,2,Mill,3/B,1,Oven,1/B,2,Saw,4",
        "order,machine,duration/A,Saw,2/A,Mill,3/B,Oven,1/B,Saw,4",
        "[{'name':'A','steps':[{'machine':'Saw','duration':2},{'machine':'Mill','duration':3}]},{'name':'B','steps':[{'machine':'Oven','duration':1},{'machine':'Saw','duration':4}]}]"
      })
  void asksWhetherAnOrdersRowsAreItsSteps(String card) {
    jobs = card.replace('/', '\n').replace('\'', '"');
    answerAsSuggested("which step of its order");
    assertThat(shop(read())).isEqualTo(TWO_ORDERS);
  }

  @Test
  void aListInJsonIsOneCell() {
    assertThat(
            shop(
                "[{'job':'A','duration':2,'after':[],'machines':['Saw','Oven']},{'job':'B','duration':1,'after':['A']}]"
                    .replace('\'', '"')))
        .isEqualTo("Saw 2 or Oven 2 | any 1 after 0");
  }

  @Test
  void aSequenceOfSingleJobsIsNoChain() {
    assertThat(shop("job,product,sequence,duration/A,Gear,1,2/B,Gear,2,3"))
        .isEqualTo("any 2 | any 3");
    assertThat(allNotes()).contains("does not honour column \"sequence\"");
  }

  @Test
  void ordersShareTheRoutingOfTheirProduct() {
    machines = "machine,type,kW\nSaw,cutter,3\nMill,cutter,5\nOven,heat,9\n";
    write(
        "routings.csv",
        "product_id,op_no,machine type,setup (min),cycle time (min)\n2,10,cutter,30,3\n2,20,heat,,6\n1,10,heat,0,1\n9,10,heat,0,1\n");
    assertThat(shop("order_id,product_id,quantity/1,2,30/2,2,10/3,1,90"))
        .isEqualTo("Saw 2 or Mill 2 | Oven 3 after 0 | Saw 1 or Mill 1 | Oven 1 after 2 | Oven 2");
    assertThat(allNotes()).contains("products that no job has", "(line 5)");
  }

  @Test
  void routingsGiveTheChoicesOfTheJobsSteps() {
    write(
        "routings.csv",
        "job,step,machine,duration\nA,1,Saw,2\nA,2,Mill,3\nB,1,Oven,1\nB,2,Saw,4\n");
    assertThat(shop("job,step/A,1/A,2/B,1/B,2")).isEqualTo(TWO_ORDERS);
    write(
        "routings.csv",
        "operation_id,machine,duration\nO1,Saw,2\nO2,Mill,3\nO3,Oven,1\nO4,Saw,4\n");
    assertThat(shop("job_id,operation_id/A,O1/A,O2/B,O3/B,O4")).isEqualTo(TWO_ORDERS);
    assertThat(shop("job_id,operation_id,sequence/A,O2,2/A,O1,1/B,O3,1/B,O4,2"))
        .isEqualTo(TWO_ORDERS);
  }

  @Test
  void anOrderWaitsWithItsFirstStepForTheLastOfAnother() {
    write(
        "routings.csv",
        "job,step,machine,duration\nA,1,Saw,2\nA,2,Mill,3\nB,1,Oven,1\nB,2,Saw,4\n");
    assertThat(shop("job,after,duration/A,,9/B,A,"))
        .isEqualTo("Saw 2 | Mill 3 after 0 | Oven 1 after 1 | Saw 4 after 2");
    assertThat(allNotes()).contains("left out the duration");
  }

  @Test
  void refusesWhatCannotBeAnOrder() {
    assertRefused(
        () -> shop("job,duration,after/Cast,1,Pack/Trim,1,Cast/Pack,1,Trim/Ship,1,Pack"),
        "jobs.csv, column \"after\"",
        "\"Cast\", \"Pack\", \"Trim\" waits");
    assertRefused(
        () -> shop("job,duration,after/Cast,1,/Trim,1,Csat"), "line 3", "did you mean \"Cast\"");
    assertRefused(
        () -> shop("job,step,duration/A,1,1/A,2,1/A,,1/A,3,1"), "line 4", "give each its step");
    assertRefused(
        () -> shop("job,step,duration/A,1,1/A,2,1/A,last,1"), "line 4", "no step's number");
    assertRefused(
        () -> shop("job,duration,qty,after/A,1,900,/B,1,900,A"), "limit of 200,000 links");
  }

  @Test
  void readsAChainOfFiveThousand() {
    assertThat(
            readJobs(
                    "job,duration,after\n"
                        + lines(5000, i -> "T" + i + ",1," + (i == 5000 ? "" : "T" + (i + 1))))
                .get(4998)
                .after())
        .containsExactly(4999);
    assertThat(
            readJobs("job,step,duration\n" + lines(5000, i -> "A," + i + ",1")).get(4999).after())
        .containsExactly(4998);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minutes per unit",
        "Cycle time (min)",
        "min per piece",
        "Run time min/pcs",
        "Stückzeit [min]",
        "time_per_part_min"
      })
  void aTimeForEachPieceMakesALot(String heading) {
    jobs = "order,quantity," + heading + "\nA,25,7\n";
    assertThat(shop(read())).isEqualTo("any 3");
    options = options.withUnit("jobs.quantity=jobs");
    assertThat(read().instance().jobCount()).isEqualTo(25);
  }

  @Test
  void aLotIsRoundedOnceAndSetUpOnce() {
    options = options.withLots(true);
    assertThat(shop("job,quantity,duration,set-up time/A,500000,1 s,7 min")).isEqualTo("any 140");
    jobs = "job,Losgröße,duration (min),setup\nA,12,10,30\n";
    answerAsSuggested("--quantity-column", "has no unit, beside times");
  }

  @Test
  void pausesHoldWithoutConstraints() {
    options = AS_FLAGS;
    assertThat(readJobs("job,duration,pauses\nA,1,yes\nB,1,no\nC,1,\n"))
        .extracting(Job::pauses)
        .containsExactly(true, false, false);
    options = options.withPauses(true);
    assertThat(read().instance().jobs()).allMatch(Job::pauses);
  }

  private Problem jobShop(String name, String text) {
    options = AS_FLAGS.withMachines(write("m.csv", machines)).withPrices(write("p.csv", prices));
    return readInstance(write(name, text.replace('/', '\n')));
  }

  @Test
  void readsFlexibleJobShopsThatCountFromZeroOrOne() {
    assertThat(shop(jobShop("a.fjs", "2 3 1/2 1 1 2 1 2 3/2  1 3 1  1 1 4/")))
        .isEqualTo(TWO_ORDERS);
    assertThat(shop(jobShop("a.txt", "2\t3/2 1 0 2 1 1 3/2 1 2 1 1 0 4"))).isEqualTo(TWO_ORDERS);
    assertThat(shop(jobShop("a.fjs", "2 3/1 2 1 2 2 5/1 1 2 3")))
        .isEqualTo("Saw 2 or Mill 5 | Mill 3");
    assertRefused(() -> jobShop("a.txt", "2 3/1 2 1 2 2 5/1 1 2 3"), "from 0 or from 1");
    assertRefused(() -> jobShop("a.fjs", "1 3/2 1 0 2 1 3 3"), "line 2", "no machine 3");
    assertRefused(() -> jobShop("a.fjs", "1 3/2 1 1 2 1 3"), "line 2", "a duration for step 2");
    assertRefused(() -> jobShop("a.fjs", "2 3/1 1 1 2"), "has 2 jobs, and 1 follow");
    assertRefused(() -> jobShop("a.fjs", "1 4/1 1 1 2"), "there are 3 machines", "has 4");
    options = AS_FLAGS;
    assertRefused(() -> readInstance(folder.resolve("a.fjs")), "give --machines and --prices");
  }
}
