package io.offpeak.io.internal.instance;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Span;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import io.offpeak.io.internal.instance.StatedJob.Way;
import io.offpeak.io.internal.instance.StatedMachine.StatedRest;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads an instance's lists, in its own file or in a result. It passes over no field of a machine
 * or a job, since a misspelt one would drop a constraint in silence.
 */
public final class ShopJson {
  private static final int SHARED_RATES = 100_000;

  private static final Field<List<BigDecimal>> PRICES =
      new Field<>("prices", in -> in.list(Limits.MAX_SLOTS, "prices", JsonIn::number));
  private static final Field<String> NAME = new Field<>("name", ShopJson::name);
  private static final Field<String> ORDER = new Field<>("order", ShopJson::name);
  private static final Field<String> STEP = new Field<>("step", ShopJson::name);
  private static final Field<Integer> DURATION = new Field<>("duration", ShopJson::duration);
  private static final Field<Integer> RELEASE = new Field<>("release", ShopJson::slots);
  private static final Field<Integer> DUE = new Field<>("due", ShopJson::slots);
  private static final Field<Integer> STOP_SLOTS = new Field<>("stopSlots", ShopJson::slots);
  private static final Field<Integer> START_SLOTS = new Field<>("startSlots", ShopJson::slots);
  private static final Field<Integer> MACHINE =
      new Field<>("machine", in -> in.whole(0, "the machine's place in \"machines\""));
  private static final Field<Boolean> PAUSES = new Field<>("pauses", JsonIn::truth);
  private static final Field<StatedSite> SITE = new Field<>("site", SiteJson::read);
  static final Field<List<Integer>> DURATIONS =
      new Field<>("durations", in -> in.list(Limits.MAX_JOBS, "durations", ShopJson::duration));

  private final Field<BigDecimal> rate = new Field<>("rate", this::rate);
  private final Field<BigDecimal> idleRate = new Field<>("idleRate", this::rate);
  private final Field<BigDecimal> stopRate = new Field<>("stopRate", this::rate);
  private final Field<BigDecimal> startRate = new Field<>("startRate", this::rate);
  private final Field<List<BigDecimal>> rates =
      new Field<>("rates", in -> in.list(Limits.MAX_MACHINES, "rates", this::rate));
  private final Field<List<BigDecimal>> profile = new Field<>("profile", this::profile);
  private final Field<List<Integer>> after =
      new Field<>("after", in -> in.list(Limits.MAX_JOBS, "jobs", this::link));
  private final Field<List<Span>> closed =
      new Field<>("closed", in -> in.list(Integer.MAX_VALUE, "spans", this::closedSpan));
  private final Field<List<StatedRest>> rests =
      new Field<>("rests", in -> in.list(Instance.MAX_RESTS, "rests", this::rest));
  private final Field<List<Way>> modes = new Field<>("modes", this::modes);
  private final Field<List<StatedMachine>> machines =
      new Field<>("machines", in -> in.list(Limits.MAX_MACHINES, "machines", this::machine));
  private final Field<List<StatedJob>> jobs =
      new Field<>("jobs", in -> in.list(Limits.MAX_JOBS, "jobs", this::job));

  /** The fields of a plain instance. */
  public final List<Field<?>> plainFields = List.of(DURATIONS, rates, PRICES);

  /** The fields of a shop. */
  public final List<Field<?>> shopFields = List.of(PRICES, machines, jobs, SITE);

  private final List<String> jobNames = new ArrayList<>();
  private final List<Problem.Step> steps = new ArrayList<>();
  private final List<String> machineNames = new ArrayList<>();
  private final Map<StatedJob, StatedJob> distinctJobs = new HashMap<>();

  /** Millions of modes have few rates among them. */
  private final Map<String, BigDecimal> distinctRates = new HashMap<>();

  private long modeCount;
  private long spanCount;
  private long linkCount;
  private long profileValues;

  /** Returns the instance whose lists these fields hold. */
  public StatedProblem problem(String file, JsonIn.Fields lists) {
    if (lists.get(machines) == null && lists.get(jobs) == null && lists.get(SITE) == null) {
      return StatedProblem.plain(
          file, lists.require(DURATIONS), lists.require(rates), lists.require(PRICES));
    }
    if (lists.get(DURATIONS) != null || lists.get(rates) != null) {
      throw Words.error("%s: a shop has no field \"durations\" or \"rates\"; remove it", file);
    }
    return StatedProblem.of(
            file, lists.require(jobs), lists.require(machines), lists.require(PRICES))
        .at(lists.get(SITE));
  }

  /** Returns the names that a shop's entries gave. */
  public Labels names() {
    return jobNames.isEmpty()
        ? Labels.NONE
        : Labels.named(jobNames, machineNames, null, null).withSteps(steps);
  }

  private StatedJob job(JsonIn in) throws IOException {
    JsonIn.Fields fields =
        in.object(NAME, DURATION, rate, profile, RELEASE, DUE, modes, after, PAUSES, ORDER, STEP);
    steps.add(new Problem.Step(fields.or(ORDER, ""), fields.or(STEP, "")));
    jobNames.add(fields.or(NAME, "job " + (jobNames.size() + 1)));
    StatedJob job =
        new StatedJob(
            way(-1, fields),
            fields.or(modes, List.of()),
            fields.or(RELEASE, 0),
            fields.or(DUE, Job.NEVER_DUE),
            fields.or(after, List.of()),
            fields.or(PAUSES, false));

    if (profileValues > 0
        && (mixesForms(job.own(), job.own())
            || job.ways().stream().anyMatch(way -> mixesForms(job.own(), way)))) {
      throw in.fault(
          "it has a \"profile\" beside a \"duration\" or a \"rate\"; keep one of the two forms");
    }
    StatedJob equal = distinctJobs.putIfAbsent(job, job);
    modeCount += equal == null ? job.ways().size() : 0;
    in.require(
        modeCount, Instance.MAX_MODES, "modes, with equal jobs counted once", Limits.FEWER_MODES);
    return equal == null ? job : equal;
  }

  private static boolean mixesForms(Way job, Way mode) {
    return !(job.profile().isEmpty() && mode.profile().isEmpty())
        && Stream.of(job, mode).anyMatch(way -> way.duration() != null || way.rate() != null);
  }

  private Way way(int machine, JsonIn.Fields fields) {
    return new Way(machine, fields.get(DURATION), fields.get(rate), fields.or(profile, List.of()));
  }

  private List<BigDecimal> profile(JsonIn in) throws IOException {
    List<BigDecimal> values = in.list(Limits.MAX_SLOTS, "rates", this::rate);
    profileValues += values.size();
    in.require(
        profileValues, Instance.MAX_SERIES_VALUES, "values in all profiles", "use longer slots");
    if (values.isEmpty()) {
      throw in.fault("the list is empty; give the rate in each working slot");
    }
    return values;
  }

  private int link(JsonIn in) throws IOException {
    in.require(
        ++linkCount, Instance.MAX_LINKS, "links between jobs", "leave out those that others imply");
    return in.whole(0, "a job's place in \"jobs\"");
  }

  private List<Way> modes(JsonIn in) throws IOException {
    List<Way> ways =
        in.list(
            Instance.MAX_MODES,
            "modes",
            entry -> {
              JsonIn.Fields fields = in.object(MACHINE, DURATION, rate, profile);
              return way(fields.require(MACHINE), fields);
            });
    if (ways.isEmpty()) {
      throw in.fault("the list is empty; give a mode, or remove it to allow every machine");
    }
    return ways;
  }

  private StatedMachine machine(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.object(NAME, rate, closed, idleRate, rests);
    machineNames.add(fields.or(NAME, "machine " + (machineNames.size() + 1)));
    return new StatedMachine(
        fields.get(rate),
        fields.or(closed, List.of()),
        fields.or(idleRate, BigDecimal.ZERO),
        fields.or(rests, List.of()));
  }

  private StatedRest rest(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.object(rate, STOP_SLOTS, stopRate, START_SLOTS, startRate);
    return new StatedRest(
        fields.or(rate, BigDecimal.ZERO),
        fields.or(STOP_SLOTS, 0),
        fields.or(stopRate, BigDecimal.ZERO),
        fields.or(START_SLOTS, 0),
        fields.or(startRate, BigDecimal.ZERO));
  }

  private Span closedSpan(JsonIn in) throws IOException {
    in.require(++spanCount, Instance.MAX_SPANS, "closed spans", "join those that touch");
    return span(in);
  }

  static Span span(JsonIn in) throws IOException {
    List<Integer> ends = in.list(2, "slots [from, to]", ShopJson::slots);
    if (ends.size() < 2 || ends.get(1) <= ends.get(0)) {
      throw in.fault(
          "%s is no span; write each as [from, to], and let it end after it starts, like [[0, 24], [88, 96]]",
          ends);
    }
    return new Span(ends.get(0), ends.get(1));
  }

  BigDecimal rate(JsonIn in) throws IOException {
    BigDecimal value = distinctRates.get(in.parser.getText());
    if (value == null) {
      value = Numbers.rate(in.number(), in::place).stripTrailingZeros();
      if (distinctRates.size() < SHARED_RATES) {
        distinctRates.put(in.parser.getText(), value);
      }
    }
    return value;
  }

  private static String name(JsonIn in) throws IOException {
    in.require(in.text().length(), Limits.MAX_NAME_LENGTH, "characters", "shorten the name");
    return in.text();
  }

  static int duration(JsonIn in) throws IOException {
    return Numbers.slots(in.number(), in::place);
  }

  static int slots(JsonIn in) throws IOException {
    return in.whole(0, "a whole number of slots");
  }
}
