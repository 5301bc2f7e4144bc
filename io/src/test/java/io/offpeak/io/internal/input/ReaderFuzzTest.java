package io.offpeak.io.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.InputException;
import io.offpeak.io.InputOptions;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files end in a problem or an InputException. See fuzz.rounds and fuzz.seed for more. */
class ReaderFuzzTest extends ReaderFixture {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 700);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          "-",
          ".",
          ":",
          " ",
          "0",
          "9",
          "24",
          "25",
          "99999999999",
          "e400",
          "e-9999999999",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          "null",
          "n/a",
          "Z",
          "+14:00",
          "+99",
          " - ",
          "€",
          "\0",
          "\uFEFF",
          "٣",
          "2025-10-26 02:00",
          "2025-03-30 02:00",
          "0000-00-00",
          "31.02.",
          "hour",
          "price",
          "total",
          " min",
          " kW",
          "%s");

  private static final List<String> TARIFFS =
      List.of(
          "season,days,from,to,price\nOct-Mar,Mon-Fri,8,20,2\nApr-Sep,Mon-Fri,08:00,20:00,3\n,,,,1\n",
          "days;hours;price\nweekends and holidays;all day;1\nMo-Fr;7-11, 17-19;2,5\nMo-Fr;other;2\n2025-04-01;0-24;1\n",
          "valid from,valid to,hour,weekday price,weekend price\n2025-01-01,2025-12-31,0,2,1\n2025-01-01,2025-12-31,8,3,1\n",
          "days,"
              + upTo(24).replace(' ', ',')
              + "\nMon-Fri"
              + ",2".repeat(24)
              + "\nSat-Sun"
              + ",1".repeat(24),
          "from,price\n06:00,2\n22:00,1\n",
          TariffTest.openEi());

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  @Test
  void prices() {
    List<PriceLayouts.Layout> layouts = PriceLayouts.layouts().toList();
    fuzz(
        text -> {
          PriceLayouts.Layout layout = pick(layouts);
          options = layout.applyTo(options);
          text.append(layout.text());
        },
        "prices.csv");
  }

  @Test
  void undatedPrices() {
    List<String> files =
        List.of(
            "price\n1,5\n2\n",
            "hour,price\n0,1\n1,2\n2,3\n",
            "from,to,price\n00:00,08:00,1\n08:00,24:00,2\n",
            "[1, 2.5]");
    fuzz(text -> text.append(pick(files)), "prices.csv");
  }

  @Test
  void tariffs() {
    fuzz(
        text -> {
          options = options.withFrom("2025-03-28");
          options = options.withTo("2025-04-01");
          text.append(pick(TARIFFS));
        },
        "prices.csv");
  }

  @Test
  void addedPrices() {
    prices = "time,EUR/MWh\n2025-01-20T00:00+01:00,1\n2025-01-20T01:00+01:00,2\n";
    write("fee.csv", prices);
    fuzz(
        text -> {
          options = options.withAddPrices(folder.resolve("fee.csv"));
          options = options.withAddPriceUnit("ct/kWh");
          text.append(random.nextBoolean() ? prices : pick(TARIFFS));
        },
        "fee.csv");
  }

  @Test
  void meters() {
    prices = ShopFixture.hourly("2026-05-04T00:00", 24, "Europe/Berlin");
    machines = "machine,kW\nsaw,1\n";
    List<String> files =
        Stream.concat(
                Stream.concat(SiteTablesTest.exports(), SiteTablesTest.otherExports())
                    .filter(text -> text.length() < 2_000),
                Stream.of(
                    "from,to,load (kW),limit (kW),sell price\n0:00,24:00,2,,7\n6:00,22:00,5,9,\n"))
            .toList();
    fuzz(
        text -> {
          options =
              options.with(
                  pick(List.of("load", "generation", "site")),
                  folder.resolve("meter.csv").toString());
          text.append(pick(files));
        },
        "meter.csv",
        ROUNDS / 3);
  }

  @Test
  void steps() {
    List<String> files =
        List.of(
            "order,qty,step,operation,duration,set-up,after\nA,2,10,Cut,2,1,\n,,20,Dry,1,,10\nB,1,10,Cut,3,,A\n",
            "2 1 1\n2 1 1 2 1 1 3\n1 1 1 4\n");
    fuzz(
        text -> {
          options = options.withConstraints(true).withLots(random.nextBoolean());
          text.append(pick(files));
        },
        "jobs.csv");
  }

  @Test
  void xml() {
    String series = XmlTest.series(1, "18T22", "19T02", "PT60M", "A03", "1=5 2=6.5 4=7");
    String next = XmlTest.series(2, "19T02", "19T04", "PT60M", "A01", "1=5 2=6");
    fuzz(text -> text.append(XmlTest.document(series, next)), "prices.csv");
  }

  /** Damages one part within the archive, or now and then the archive itself. */
  @Test
  void workbooks() {
    Map<String, String> whole = WorkbookTest.shop().parts();
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> parts = new LinkedHashMap<>(whole);
      parts.compute(pick(List.copyOf(whole.keySet())), (name, xml) -> damagedValue(xml));
      byte[] bytes = Books.zip(parts);
      if (random.nextInt(5) == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      refused += isRefused(write("shop.xlsx", bytes), "round " + round) ? 1 : 0;
    }
    assertThat(refused).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
  }

  /** Mostly keeps the XML well-formed, so that the damage reaches the readers behind the parser. */
  private String damagedValue(String xml) {
    String part = random.nextInt(5) == 0 ? ".+" : "(?<==\")[^\"]+|(?<=>)[^<]+";
    MatchResult value = pick(Pattern.compile(part).matcher(xml).results().toList());
    return xml.substring(0, value.start())
        + new String(damaged(new StringBuilder(value.group())), UTF_8)
        + xml.substring(value.end());
  }

  @Test
  void jobs() {
    prices = "time,price\n2025-01-20 00:00,1\n2025-01-20 00:15,1\n";
    fuzz(
        text -> text.append("job,duration,qty\ncut,90 min,2\n\"a b\",1:30,1\nc,1.5 h,\nd,4,1\n"),
        "jobs.csv");
  }

  @Test
  void machines() {
    prices = "time,EUR/MWh\n2025-01-20 00:00,1\n2025-01-20 00:05,1\n";
    fuzz(text -> text.append("machine;power (kW)\nsaw;7,5\nmill;900 W\n"), "machines.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jobs", "machines", "shifts", "routings"})
  void shopTables(String table) {
    prices = ShopFixture.hourly("2025-10-25T00:00", 49, "Europe/Berlin");
    jobs =
        "job,duration,qty,release,due,power,machines\ncut,,2,Sat 06:10,26.10.2025,,\n"
            + "drill,1:30,1,3,2025-10-26 02:30,900 W,saw; oven\nbake,2 h,,-,36 h,,oven|Saw\n";
    machines =
        "machine;power (kW);qty;idle power;start-up time;start-up power (W)\nsaw;7,5;2;;;\n"
            + "oven;40;1;4,5;90 min;50000\n";
    Map<String, String> tables =
        Map.of(
            "jobs",
            jobs,
            "machines",
            machines,
            "shifts",
            "machine,days,from,to,state\n,Mon-Sat,22:00,06:00,open\nsaw #2,Sa/So,6,14:10,\n"
                + "oven,2025-10-26 to 2025-10-28,,,closed\nsaw,,2025-10-25 08:00,12:00,closed\n",
            "routings",
            "job,machine,duration (min),power (kW)\ncut,saw,90,\ncut #1,oven,45,12.5\ndrill,oven,,\n");
    tables.forEach((name, text) -> write(name + ".csv", text));
    options = options.withConstraints(true);
    fuzz(
        text -> {
          options = options.withConstraints(true);
          text.append(tables.get(table));
        },
        table + ".csv",
        ROUNDS / 5);
  }

  @Test
  void jsonInstances() {
    fuzz(
        text ->
            text.append(
                "{\"durations\": [2, 4], \"rates\": [1.5, 3], \"prices\": [6, -5e-1, 2], \"costFactor\": 1}"),
        "a.json");
  }

  @Test
  void benchmarkFiles() {
    write("Data_p1.txt", "1\n");
    write("Data_e1.txt", "1\n");
    fuzz(text -> text.append("2.000000000000000000e+00\n4\n17\n"), "Data_c1.txt");
  }

  private void fuzz(Consumer<StringBuilder> sample, String name) {
    fuzz(sample, name, ROUNDS);
  }

  private void fuzz(Consumer<StringBuilder> sample, String name, int rounds) {
    read();
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      notes.clear();
      options = name.endsWith(".csv") && random.nextInt(3) == 0 ? someOptions() : AS_FLAGS;
      StringBuilder text = new StringBuilder();
      sample.accept(text);
      byte[] bytes = damaged(text);
      write(name, bytes);
      Path instance = name.endsWith(".csv") ? folder : folder.resolve(name);
      refused += isRefused(instance, "round " + round + ":\n" + new String(bytes, UTF_8)) ? 1 : 0;
    }
    assertThat(refused).isBetween(rounds / 20, rounds - rounds / 50);
  }

  private boolean isRefused(Path instance, String input) {
    try {
      readInstance(instance);
      return false;
    } catch (InputException e) {
      assertThat(e.getMessage()).as(input).doesNotContain("java.");
      assertThat(e.getMessage().contains("\n"))
          .as(input)
          .isEqualTo(e.getMessage().contains("\nChoose the answer"));
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(input, e);
    }
  }

  private InputOptions someOptions() {
    InputOptions some = AS_FLAGS;
    some = some.withFillGaps(random.nextInt(4) == 0);
    some =
        some.withSlotLength(
            random.nextInt(3) == 0 ? pick(List.of(20, 45, 60, 1440)) + "min" : null);
    some = some.withTimeZone(random.nextInt(3) == 0 ? ZoneId.of("America/Sao_Paulo") : null);
    some =
        some.withTimeMarks(
            random.nextInt(3) == 0 ? pick(List.of(InputOptions.TimeMarks.values())) : null);
    some = some.withFrom(random.nextInt(5) == 0 ? "2025-01-20 00:20" : null);
    some = some.withTo(random.nextInt(5) == 0 ? "2025-01-20" : null);
    if (random.nextInt(5) == 0) {
      some = some.withTimeColumn(Integer.toString(1 + random.nextInt(3)));
    }
    return some;
  }

  private byte[] damaged(StringBuilder text) {
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 60));
      switch (random.nextInt(5)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 2 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
        case 3 -> text.insert(at, pick(PIECES));
        default -> text.replace(at, end, pick(PIECES));
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
