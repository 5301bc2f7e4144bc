package io.offpeak.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.io.Problem;
import io.offpeak.io.ScheduleOption;
import io.offpeak.io.internal.result.PricedPlan;
import io.offpeak.io.internal.result.ResultFile;
import io.offpeak.io.internal.result.ScheduleCsv;
import io.offpeak.io.internal.result.Usage;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportBrowserTest {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 360;
  private static final Instance SMALL = Samples.falling(8, 3, 40, -100);

  @TempDir static Path folder;
  private static Browser browser;
  private Problem problem;
  private Result result;

  @BeforeAll
  static void startBrowser() throws Exception {
    browser = Browser.start(folder);
  }

  @AfterAll
  static void stopBrowser() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void noScriptFailedAndNothingWasFetched() throws Exception {
    assertThat(browser.eval("performance.getEntriesByType('resource').length")).isEqualTo("0");
    assertThat(browser.problems()).isEmpty();
  }

  private void open(Problem shown, int points, int width, String fragment) throws Exception {
    open(shown, Samples.result(shown.instance(), points), width, fragment);
  }

  private void open(Problem shown, Result solved, int width, String fragment) throws Exception {
    problem = shown;
    result = solved;
    Path page = Files.createTempFile(folder, "report", ".html");
    Files.writeString(page, Samples.page(problem, result));
    browser.open(page.toUri() + fragment, width);
  }

  private void assertChosen(int point) throws Exception {
    PointFigures figures = new PointFigures(problem, result, result.front().points().get(point));
    assertThat(browser.text("#position"))
        .isEqualTo("Schedule " + (point + 1) + " of " + result.front().size());
    assertThat(browser.text("#cost")).isEqualTo(figures.cost());
    assertThat(browser.text("#saving")).isEqualTo(figures.saving());
    assertThat(browser.text("tr[aria-current] td")).isEqualTo(figures.finish());
    assertThat(browser.count(".job")).isEqualTo(problem.instance().jobCount());
  }

  private void assertDownloadIsTheExport(int point, ScheduleOption... options) throws Exception {
    Schedule schedule = result.schedules().get(point);
    StringWriter export = new StringWriter();
    ScheduleCsv.write(problem, schedule, Set.of(options), export);
    browser.click("#download");
    assertThat(browser.takeDownload("schedule-" + schedule.makespan() + ".csv"))
        .isEqualTo(export.toString());
  }

  @Test
  void everyControlChoosesAPoint() throws Exception {
    open(Samples.inEuros(SMALL), 21, DESKTOP, "");
    assertChosen(20);
    browser.click("#sooner");
    assertChosen(19);
    browser.click("#list tbody tr:nth-child(4)");
    assertChosen(3);
    browser.press("ArrowDown");
    assertChosen(4);
    browser.click("#slider");
    assertChosen(10);
    browser.click("#cheaper");
    assertChosen(11);
    browser.click("#front .wide .series .line");
    assertChosen(10);
    browser.press("Home");
    browser.press("ArrowLeft");
    assertChosen(0);
    assertDownloadIsTheExport(0);
  }

  @Test
  void showsTheBaselinesJobsUntilAPointIsChosen() throws Exception {
    problem = Problem.plain(SMALL);
    result = Samples.result(SMALL, 3);
    Schedule own = Samples.delayed(SMALL, 9).get(8);
    PricedPlan baseline =
        new PricedPlan(
            own.makespan(), own.cost(), List.of("<b>A</b> is late."), new Usage(SMALL, own), null);
    Path page = Files.createTempFile(folder, "report", ".html");
    try (Writer out = Files.newBufferedWriter(page)) {
      HtmlReport.write(new ResultFile(problem, result, "flow", 1, List.of(), baseline), out);
    }
    browser.open(page.toUri().toString(), DESKTOP);

    assertThat(browser.text("#baseline li")).isEqualTo("<b>A</b> is late.");
    browser.click("#whole");
    browser.click("#show-baseline");
    assertThat(browser.text("#timeline-title")).contains("baseline");
    assertSpans(".job[data-job='0']", 8, 8 + SMALL.duration(0));
    browser.click("#sooner");
    assertChosen(1);
    assertSpans(".job[data-job='0']", 1, 1 + SMALL.duration(0));
  }

  @Test
  void theDownloadHasTheRestsOfASite() throws Exception {
    Instance shop =
        Instance.builder()
            .prices(1, 2, 3, 4, 5, 6)
            .machines(
                Collections.nCopies(2, Machine.ofRate(3).withIdleRate(2).withRests(Rest.off(1, 2))))
            .job(Job.ofDuration(1))
            .job(Job.ofDuration(1))
            .site(Site.plain().withLoad(1))
            .build();
    List<Schedule> one = List.of(Schedule.of(shop, new int[2], new int[] {1, 5}));
    open(
        Problem.plain(shop),
        Result.of(shop, OptionalInt.empty(), one, List.of(), false, Duration.ZERO),
        DESKTOP,
        "");
    assertDownloadIsTheExport(0);
  }

  @Test
  void barsAndPricesShareOneTimeAxis() throws Exception {
    open(
        Problem.plain(SMALL),
        21,
        DESKTOP,
        "#makespan=" + Samples.delayed(SMALL, 6).get(5).makespan());
    assertChosen(5);
    for (int job = 0; job < SMALL.jobCount(); job++) {
      int start = result.schedules().get(5).start(job);
      assertSpans(".job[data-job='" + job + "']", start, start + SMALL.duration(job));
    }
  }

  @Test
  void aShopShowsItsShiftsWindowsAndStates() throws Exception {
    Instance shop =
        Instance.builder()
            .prices(LongStream.generate(() -> 100).limit(12).toArray())
            .machine(
                Machine.ofRate(9)
                    .withClosed(new Span(8, 11), new Span(10, 40))
                    .withIdleRate(2)
                    .withRests(Rest.off(2, 5)))
            .job(Job.ofDuration(1))
            .job(Job.ofModes(new Mode(0, 9, 1), new Mode(0, 2, 7)).withRelease(3).withDue(9))
            .build();
    List<Schedule> one = List.of(Schedule.ofModes(shop, new int[] {0, 1}, new int[] {2, 5}));
    BigDecimal quarter = new BigDecimal("0.25");
    open(
        new Problem(
            shop,
            0,
            3,
            quarter,
            "EUR",
            List.of("Ä", "B"),
            List.of("oven"),
            null,
            "EUR per kWh",
            quarter),
        Result.of(shop, OptionalInt.empty(), one, List.of(), false, Duration.ZERO),
        DESKTOP,
        "");
    assertThat(browser.text("#cost")).isEqualTo("0.93 EUR");
    assertThat(browser.text("#parts")).isEqualTo("Running0.58 EURIdling0.10 EURStarting0.25 EUR");
    assertThat(browser.text("#energy")).endsWith(" 9.3 kWh");
    assertThat(browser.text("#prices")).contains("Price (EUR per kWh)");
    assertThat(browser.text("#legend")).startsWith("ClosedStartingIdlingResting, offWindow");
    browser.point("#gantt .idling");
    assertThat(browser.text("#tooltip")).isEqualTo("Idling\noven\nFrom 3 to 5\nCost 0.10 EUR");
    assertSpans("#gantt .closed", 8, 12);
    assertSpans("#gantt .starting", 0, 2);
    assertSpans("#gantt .resting", 7, 12);
    browser.point(".job[data-job='1']");
    assertSpans("#gantt .window", 3, 9);
    browser.click("#excel");
    assertDownloadIsTheExport(0, ScheduleOption.EXCEL);
  }

  @Test
  void aSiteShowsItsDrawAndTheBillsParts() throws Exception {
    long[] prices = {26, 20, 20, 20, 40, 40, 40, 40, 10, 10, 10, 10};
    open(TiedSample.PROBLEM, TiedSample.result(TiedSample.priced(12, 1, prices)), DESKTOP, "");

    assertThat(browser.text(".chosen dt") + browser.text("#cost")).isEqualTo("Bill5.26 EUR");
    assertThat(browser.text("#parts"))
        .isEqualTo("Energy bought4.90 EURPeak charges0.42 EURSales-0.06 EUR");
    assertThat(browser.text("#site-figures"))
        .contains(
            "Highest draw11 kW",
            "47.0 kWhFed in: 3.0 kWh",
            "kW of limitSaves about 0.03 EUR",
            "estimate");
    assertSpans("#site .site-peak", 6, 12);
    double zero = edge("#site .zero", "top");
    double kilowatt = (zero - edge("#site .site-limit", "top")) / 11;
    assertThat(Math.round((zero - edge("#site .site-peak", "top")) / kilowatt)).isEqualTo(10);
    assertThat(Math.round((zero - edge("#site .site-draw-line", "bottom")) / kilowatt))
        .isEqualTo(-3);
    browser.drag("#site", 0.32, 0.32);
    assertThat(browser.text("#tooltip"))
        .endsWith("From 3 to 4\nFed in 3 kW\nLoad 1 kW\nGeneration 5 kW\nLimit 11 kW");
  }

  @Test
  void anOrderLightsUpAndAPauseIsAGapInItsJob() throws Exception {
    open(TiedSample.PROBLEM, TiedSample.result(), PHONE, "");

    assertChosen(0);
    assertSpans(".job[data-job='0']", 0, 5);
    assertSpans("#gantt .pause", 2, 4);
    assertSpans("#gantt .links", 5, 8);
    browser.click(".job[data-job='1']");
    assertThat(browser.text("#tooltip")).contains("Step 20 of =<b>A,1");
    browser.point("h1");
    assertThat(browser.count(".job.lit")).isEqualTo(2);
    browser.point(".job[data-job='2']");
    assertThat(browser.count(".job.lit")).isEqualTo(1);
    browser.click("#prices");
    assertThat(browser.count(".job.lit, .lighting, b")).isZero();
    assertThat(browser.eval("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo("true");
    assertDownloadIsTheExport(0);
  }

  private void assertSpans(String selector, int from, int to) throws Exception {
    double left = edge("#prices .price-line", "left");
    double slot = (edge("#prices .price-line", "right") - left) / problem.instance().slotCount();
    assertThat(Math.round((edge(selector, "left") - left) / slot)).isEqualTo(from);
    assertThat(Math.round((edge(selector, "right") - left) / slot)).isEqualTo(to);
  }

  private static double edge(String selector, String side) throws Exception {
    return Double.parseDouble(
        browser.eval(Browser.element(selector) + ".getBoundingClientRect()." + side));
  }

  @Test
  void namesStayTextOnThePageAndInTheDownload() throws Exception {
    List<String> jobs =
        List.of(
            "</script><script>window.ran=1</script>",
            "<!--<script>",
            "=cmd()",
            "<img src=x onerror=window.ran=1>",
            "a,\"b\"\r\nc",
            " #Öl \u2028😀",
            "",
            "<!--list-->$&");
    open(Samples.inEuros(SMALL, jobs, List.of("<b>M</b>", "@sum", "")), 5, DESKTOP, "");
    assertChosen(4);
    browser.point(".job[data-job='0']");
    assertThat(browser.text("#tooltip")).startsWith(jobs.get(0) + "\n<b>M</b>\nSun 26 Oct 01:00");
    assertThat(browser.eval("typeof window.ran")).isEqualTo("undefined");
    assertThat(browser.count("img, b")).isZero();
    assertDownloadIsTheExport(4);
  }

  @Test
  void costsPastTheRangeOfADoubleStayExact() throws Exception {
    Instance huge =
        Instance.of(new int[] {1, 1}, new long[] {3}, new long[] {5_000_000_000_000_001L, -7, 0});
    Problem plain = Problem.plain(huge);
    BigDecimal factor = new BigDecimal("0.00008333333333333333");
    open(
        new Problem(huge, 0, 3, factor, "=€,", plain.jobNames(), plain.machineNames(), null),
        2,
        DESKTOP,
        "");
    assertDownloadIsTheExport(1);
    browser.click("#sooner");
    assertDownloadIsTheExport(0);
  }

  @Test
  void theBrowserUnderstandsEveryStyleDeclaration() throws Exception {
    open(Problem.plain(SMALL), 1, DESKTOP, "");
    String declarations =
        "document.querySelector('style').textContent.match(/^ +[a-z-]+:[^;{]+(?=;)/gm)";
    assertThat(browser.eval(declarations + ".length > 100")).isEqualTo("true");
    assertThat(browser.eval(declarations + ".filter((line) => !CSS.supports(line)).join()"))
        .isEmpty();
  }

  @Test
  void onePointFitsAPhone() throws Exception {
    open(Samples.inEuros(SMALL), 1, PHONE, "");
    browser.click("#front .narrow svg");
    assertChosen(0);
    assertThat(browser.eval("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo("true");
  }

  @Test
  void aLargeFrontDrawsOnlyTheChosenSchedule() throws Exception {
    open(Problem.plain(Samples.falling(500, 40, 500, 1)), 400, DESKTOP, "");
    browser.click("#list tbody tr:nth-child(250)");
    assertChosen(249);
    assertThat(browser.count("*")).isLessThan(5_000);
    assertDownloadIsTheExport(249);
  }

  @Test
  void aYearOfSlotsZoomsFromMonthsToHours() throws Exception {
    open(Samples.inEuros(Samples.falling(8, 3, 35_040, 1)), 3, DESKTOP, "");
    browser.click("#whole");
    assertThat(browser.text("#prices .tick")).isEqualTo("Sat 1 Nov");
    assertThat(browser.eval(Browser.element(".price-line") + ".getAttribute('d').length < 99999"))
        .isEqualTo("true");
    browser.drag("#prices", 0.5, 0.9);
    assertThat(browser.text("#prices .tick")).isEqualTo("Fri 1 May");
    assertThat(browser.count(".job")).isZero();
    browser.click("#fit");
    assertThat(browser.text("#prices .tick")).isEqualTo("00:30");
    assertChosen(2);
  }
}
