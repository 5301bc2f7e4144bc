package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Span;
import io.offpeak.io.Problem;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftsTest extends ShopFixture {
  private static final String HEADER = "machine,days,from,to,state\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          ,Mon-Tue,06:00,14:00, = 0-6 14-30 38-168
          ,Sun,22:00,06:00,open = 6-166
          ,Mon,06:00,06:00, = 0-6 30-168
          ,Mon,00:00,24:00, = 24-168
          ,Mon,6 AM,2 PM, = 0-6 14-168
          ,Mon,0600,14h, = 0-6 14-168
          ,Mon,6.30,13.45, = 0-7 13-168
          ,weekend,,,closed = 120-168
          ,Sun,closed,, = 144-168
          ,2026-05-06,,,holiday = 48-72
          ,2026-05-01 to 2026-05-05,,,closed = 0-48
          ,2026-05-05 - 2026-05-06,12:10,12:20,closed = 36-37 60-61
          ,,2026-05-05 08:00,2026-05-06 12:00,closed = 32-60
          ,,2026-05-05,2026-05-06,closed = 24-72
          ,,2026-05-05 22:00,02:00,closed = 46-50
          ,2026-06-01,06:00,14:00,open = 0-168
          """)
  void aRowClosesSlots(String row, String spans) {
    assertThat(closed(HEADER + row + "\n")).containsExactly(spans, spans, spans);
  }

  @Test
  void openRowsAddUpAndAClosedOneBeatsThem() {
    assertThat(
            closed(
                HEADER
                    + """
                    ,Mon,12:00,13:00,closed
                    Saw|mill,Mon,06:00,14:10,open
                    Saw,Mon,14:10,22:00,open
                    """))
        .containsExactly("0-6 12-13 22-168", "0-6 12-13 14-168", "12-13");
    assertThat(allNotes()).contains("counts as closed, as at 2026-05-04 14:10", "honouring shifts");
  }

  @Test
  void aNightShiftFollowsTheWallClock() {
    String nights = "from,to\n22:00,06:00\n";
    prices = hourly("2025-10-25T12:00", 25, "Europe/Berlin");
    assertThat(closed(nights)).contains("0-10 19-25");
    prices = prices.replaceAll("\\+0\\d:00", "");
    assertThat(closed(nights)).contains("0-10 19-25");
    prices = hourly("2026-03-28T12:00", 23, "Europe/Berlin");
    assertThat(closed(nights)).contains("0-10 17-23");
    assertThat(closed("from,to,state\n02:00,03:00,closed\n")).contains("");
  }

  /** Holds random calendars against asking, for each minute, what its clock shows. */
  @Test
  void aSlotIsOpenJustIfEachOfItsMinutesIs() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      String start = round % 2 == 0 ? "2025-10-24T05:00" : "2026-03-27T05:00";
      prices = hourly(start, 80, "Europe/Berlin");
      int minutes = List.of(15, 30, 60).get(round % 3);
      options = options.withSlotLength(minutes + "min");
      List<Shift> shifts = new ArrayList<>();
      StringBuilder table = new StringBuilder(HEADER);
      for (int rows = 1 + random.nextInt(6); rows > 0; rows--) {
        Shift shift =
            new Shift(
                DayOfWeek.THURSDAY.plus(random.nextInt(5)),
                time(random),
                time(random),
                random.nextInt(3) > 0);
        shifts.add(shift);
        table.append(
            ",%s,%s,%s,%s%n"
                .formatted(shift.day, shift.from, shift.to, shift.open ? "open" : "closed"));
      }
      write("shifts.csv", table.toString());
      Problem problem = read();
      List<Span> closed = problem.instance().machines().get(0).closed();
      for (int slot = 0; slot < problem.instance().slotCount(); slot++) {
        int at = slot;
        LocalDateTime first = OffsetDateTime.parse(timesOf(problem).get(slot)).toLocalDateTime();
        assertThat(closed.stream().noneMatch(span -> span.from() <= at && at < span.to()))
            .as("%s%s", table, first)
            .isEqualTo(
                IntStream.range(0, minutes).allMatch(m -> isOpen(shifts, first.plusMinutes(m))));
      }
    }
  }

  private record Shift(DayOfWeek day, LocalTime from, LocalTime to, boolean open) {
    boolean covers(LocalDateTime time) {
      boolean begun = time.getDayOfWeek() == day && !time.toLocalTime().isBefore(from);
      boolean beforeEnd = time.toLocalTime().isBefore(to);
      return to.isAfter(from)
          ? begun && beforeEnd
          : begun || (time.getDayOfWeek() == day.plus(1) && beforeEnd);
    }
  }

  /** Leaves out the times inside the hour that comes twice, which are rounded instead. */
  private static LocalTime time(Random random) {
    int hour = random.nextInt(random.nextBoolean() ? 5 : 24);
    return LocalTime.of(hour, hour == 2 ? 0 : 10 * random.nextInt(6));
  }

  private static boolean isOpen(List<Shift> shifts, LocalDateTime time) {
    return shifts.stream().noneMatch(s -> !s.open && s.covers(time))
        && (shifts.stream().noneMatch(s -> s.open)
            || shifts.stream().anyMatch(s -> s.open && s.covers(time)));
  }

  @Test
  void otherLayoutsAndLanguages() {
    assertThat(closed("Maschine;Tage;von;bis;Status\nalle;Mo-Do;6:00 Uhr;6:00 Uhr;offen\n"))
        .contains("0-6 102-168");
    assertThat(closed("working days,working hours\nMon,06:00-14:00\nTue,closed\n"))
        .contains("0-6 14-168");
    assertThat(closed("Shift plan\ndays,state\nTue,closed\n")).contains("24-48");
    assertThat(closed("date,closed\n-,\n2026-05-05,yes\n")).contains("24-48");
    assertThat(closed("days,dates,from,to\nMon/Sun,2026-05-08 to 2026-05-20,06:00,08:00\n"))
        .contains("0-150 152-168");
  }

  @Test
  void bareNumbersAreHoursOnAClockAndSlotsWithoutOne() {
    prices = hourly("2026-05-04T02:00", 24, "UTC");
    assertThat(closed("from,to\n6,14\n")).contains("0-4 12-24");
    assertThat(allNotes()).contains("took bare numbers as hours", "times are in UTC");
    assertThat(closed("from slot,to slot\n6,14\n")).contains("0-6 14-24");
    machines = "machine,rate\nSaw,1\n";
    prices = "price\n" + lines(9, i -> "" + i);
    assertThat(closed("from,to,state\n2,4,closed\n8,99,closed\n")).contains("2-4 8-9");
    assertRefused(() -> closed("from,to\n06:00,14:00\n"), "line 2", "count in slots");
    prices = "hour,price\n" + lines(24, i -> (i - 1) + ",5");
    assertThat(closed("from,to\n22:00,06:00\n")).contains("6-22");
    assertRefused(() -> closed("days,from,to\nMon,22:00,06:00\n"), "the prices have no dates");
  }

  @Test
  void whatIsNotHonouredIsSaid() {
    write("holidays.csv", "date\n2026-05-06\n");
    options = options.withColumn("shifts.state=none");
    closed(
        """
        machine,days,from,to,break (min),remark
        Saw,Mon,06:00,14:00,30,
        Saw,Mon,12:00,12:30,,Lunch break
        Oven,2026-07-01,06:00,14:00,,
        """);
    assertThat(allNotes())
        .contains(
            "does not honour column \"break (min)\"",
            "does not honour the table \"holidays\"",
            "ignored column \"remark\"",
            "outside the horizon, or switched off: line 4",
            "closed for the whole horizon: \"Oven\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          Ofen,Mon,06:00,14:00, = did you mean "Oven"?
          ,Mnday,06:00,14:00, = names no days for sure
          ,Mon,06:00,, = column "to": "" is no time
          ,Mon,0.25,0.75, = "0.25" is no time
          ,Mon,06:00,25:00, = "25:00" is no time
          ,Mon,06:00,14:00,maybe = write open or closed
          ,2026-05-06 to 2026-05-05,,,closed = ends before it begins
          ,Sat 2026-05-04 to 2026-05-09,,,closed = may mean either or both
          ,Mon,2026-05-05 08:00,2026-05-05 12:00,closed = clear one of them
          ,,2026-05-06 08:00,2026-05-06 07:00,closed = is not after
          """)
  void aFaultyRowIsRefused(String row, String message) {
    assertRefused(() -> closed(HEADER + row + "\n"), "shifts.csv, line 2", message);
  }

  @Test
  void aLayoutThatWouldBeMisreadIsRefused() {
    assertRefused(
        () -> closed("asset,from,to\nSaw,06:00,14:00\n"), "--column shifts.machine=asset");
    assertRefused(
        () -> closed("pattern,from,to\nMon-Fri,06:00,14:00\n"), "--column shifts.days=pattern");
    assertRefused(() -> closed("days\n2026-05-06\n"), "line 2", "no time and no state");
  }

  @Test
  void tooManyShiftsAreRefused() {
    machines = "machine,power (kW),quantity\nSaw,3,10000\n";
    options = options.withSlotLength("30min");
    String halfHours = "from,to\n" + lines(20, hour -> hour + ":00," + hour + ":30");
    assertRefused(() -> closed(halfHours), "limit of 1,000,000 closed spans");
    String forEach = "machine,from,to\n" + lines(501, i -> "Saw,06:00,14:00");
    assertRefused(() -> closed(forEach), "limit of 5,000,000 shifts");
  }
}
