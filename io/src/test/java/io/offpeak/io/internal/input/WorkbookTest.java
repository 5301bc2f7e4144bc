package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.io.InputOptions;
import io.offpeak.io.Problem;
import io.offpeak.io.ProblemFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest extends ReaderFixture {
  private final Books book = shop();

  static Books shop() {
    return new Books()
        .sheet("Notes", "Week 21")
        .sheet(
            "Jobs",
            "Plan\n\njob|duration|quantity\nShaft|0.0625@h:mm|2\n7@000|=B4*2>0.125@[h]:mm\nFlange|45@0 \"min\"")
        .sheet("machines", "machine|power\nMill|7.125@0.0\\ \"kW\"")
        .sheet(
            "Price",
            "time|price (EUR/MWh)\n45796@d.m.yy h:mm|=0.1+0.2>0.30000000000000004@0.00\n45796.041666666664@d.m.yy h:mm|1.234@#,##0.00\\ [$€-407]\n45796.083333333336@h:mm|-5E-2");
  }

  private Problem readBook() {
    return readInstance(write("shop.xlsx", book.bytes()));
  }

  @Test
  void aWorkbookIsTheSameProblemAsItsTables() {
    jobs = "job,duration,quantity\nShaft,1:30,2\n007,3 h,\nFlange,45 min,\n";
    machines = "machine,power\nMill,7.125 kW\n";
    prices =
        "time,price (EUR/MWh)\n2025-05-19 00:00,0.3\n2025-05-19 01:00,1.234\n2025-05-19 02:00,-0.05\n";
    assertThat(readBook()).isEqualTo(read());
    options = options.withDecimalMark(InputOptions.DecimalMark.COMMA);
    assertThat(pricesOf(readBook())).isEqualTo("0.3 1.234 -0.05");
  }

  @Test
  void countsDaysFrom1904WhereTheWorkbookDoes() {
    book.properties = "<workbookPr date1904=\"1\"/>";
    assertThat(timesOf(readBook())).startsWith("2029-05-20T00:00");
  }

  @Test
  void readsADateBesideATimeAndDurationsPastADay() {
    book.sheet(
            "Price",
            "date|time|EUR/kWh\n45796@dd/mm/yyyy|0.9583333333@h:mm AM/PM|1\n45797@dd/mm/yyyy|0@h:mm AM/PM|2")
        .sheet("Jobs", "job|duration (min)\nKiln|1.25@[h]:mm");
    Problem problem = readBook();
    assertThat(timesOf(problem)).startsWith("2025-05-19T23:00", "2025-05-20T00:00");
    assertThat(problem.instance().durations()).containsExactly(30);
  }

  @Test
  void aSheetIsChosenByItsNameOrAskedFor() {
    options =
        options.withPrices(
            write(
                "one#1.xlsx",
                new Books()
                    .sheet("Sheet1", "price\n4\n5")
                    .sheet("Sheet2", "")
                    .sheet("Read me", "From our supplier")
                    .bytes()));
    assertThat(pricesOf(read())).isEqualTo("4 5");
    options =
        options.withPrices(
            write(
                "two#2.xlsx", new Books().sheet("DE", "price\n4").sheet("FI", "price\n6").bytes()));
    assertRefused(this::read, "\"DE\", \"FI\"", "#SHEET");
    options = options.withPrices(Path.of(folder.resolve("two#2.xlsx") + "#fi"));
    assertThat(pricesOf(read())).isEqualTo("6");
    assertRefused(() -> readInstance(folder.resolve("two#2.xlsx")), "no sheet is named \"jobs\"");
  }

  @Test
  void aMergedCellHoldsForAllOfItsRows() {
    book.sheet("Jobs", "job|duration\nA|2\nB\nC|1", "B2:B3");
    assertThat(readBook().instance().durations()).containsExactly(2, 2, 1);
  }

  @Test
  void aFormulaWithoutAValueIsNoEmptyCell() {
    book.sheet("Jobs", "job|duration|quantity\nA|2|=1+1>");
    assertRefused(this::readBook, "shop.xlsx#Jobs, line 2", "no saved value");
  }

  @Test
  void theLimitOfSizeHoldsAfterUnzipping() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabyte = 0; megabyte <= 100; megabyte++) {
        zip.write(new byte[1_000_000]);
      }
    }
    assertRefused(
        () -> readInstance(write("big.xlsx", bytes.toByteArray())),
        "100,000,000 bytes after unzipping");
  }

  @Test
  void refusesDamageAndOtherArchives() {
    for (String[] damage :
        new String[][] {
          {"r=\"B4\"", "r=\"ZZZZZZ4\""}, {"t=\"s\"><v>", "t=\"s\"><v>20000000"}, {"</row>", ""}
        }) {
      Map<String, String> parts = book.parts();
      parts.compute("xl/1.xml", (name, xml) -> xml.replace(damage[0], damage[1]));
      assertRefused(() -> readInstance(write("bad.xlsx", Books.zip(parts))), "damaged");
    }
    assertRefused(
        () -> readInstance(write("a.zip", Books.zip(Map.of("a.csv", prices)))), "unpack it");
  }

  @Test
  void namesFromAWorkbookOrXmlStayTextInTheReportAndTheCsv() throws IOException {
    book.sheet("Jobs", "job|duration\n'=HYPERLINK(1)|1\n</script><img src=x>|1");
    InputOptions xml =
        InputOptions.defaults()
            .withMachines(write("m.xml", "<m><machine name='@x&lt;img src=y&gt;' rate='1'/></m>"));
    ProblemFiles files = ProblemFiles.read(write("shop.xlsx", book.bytes()), xml, notes::add);
    Schedule schedule = Schedule.of(files.instance(), new int[] {0, 0}, new int[] {0, 1});
    Result result =
        Result.of(
            files.instance(),
            OptionalInt.empty(),
            List.of(schedule),
            List.of(),
            false,
            Duration.ZERO);
    files.writeSchedule(folder.resolve("plan.csv"), schedule);
    files.writeReport(folder.resolve("report.html"), result, "test", 1);
    assertThat(folder.resolve("plan.csv")).content().contains("'=HYPERLINK(1)", "'@x<img");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("img src=x", "img src=y")
        .doesNotContain("<img");
  }
}
