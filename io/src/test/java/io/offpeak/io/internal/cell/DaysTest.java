package io.offpeak.io.internal.cell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DaysTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          Mon-Fri = 1 2 3 4 5
          MONDAY to friday = 1 2 3 4 5
          M-F = 1 2 3 4 5
          Mon. – Thurs. = 1 2 3 4
          Tues, Weds & Sat = 2 3 6
          Mon Wed Fri = 1 3 5
          Sat/Sun = 6 7
          Fri-Mon = 1 5 6 7
          Mon..Wed; Fri = 1 2 3 5
          Sundays = 7
          weekdays and Sat = 1 2 3 4 5 6
          week-end = 6 7
          Every day = 1 2 3 4 5 6 7
          Mo-Do = 1 2 3 4
          Sa, So = 6 7
          Montag bis Freitag = 1 2 3 4 5
          du lundi au vendredi = 1 2 3 4 5
          Vi-Do = 5 6 7
          de segunda-feira a sexta-feira = 1 2 3 4 5
          Sáb e Dom = 6 7
          ma t/m vr = 1 2 3 4 5
          mån-tors = 1 2 3 4
          pon-pt = 1 2 3 4 5
          2026-05-14 = 2026-05-14/2026-05-14
          2026-05-14 00:00:00 = 2026-05-14/2026-05-14
          46156 = 2026-05-14/2026-05-14
          Thu, 14 May 2026 = 2026-05-14/2026-05-14
          Mar 3, 2026 = 2026-03-03/2026-03-03
          Sun, 2026-05-14 = 7 2026-05-14/2026-05-14
          2026-12-24 to 2026-12-26 = 2026-12-24/2026-12-26
          2026-12-24/2026-12-26 = 2026-12-24/2026-12-26
          24.12.2026-26.12.2026 = 2026-12-24/2026-12-26
          24.12.2026..26.12.2026 = 2026-12-24/2026-12-26
          2026-05-01, 2026-05-14 = 2026-05-01/2026-05-01 2026-05-14/2026-05-14
          """)
  void reads(String cell, String expected) {
    Days days = Days.parse(cell, new Weekdays(List.of(cell)));
    assertThat(
            Stream.concat(
                    days.weekdays().stream().map(day -> "" + day.getValue()),
                    days.dates().stream()
                        .map(r -> r.first().in(DateOrder.DMY) + "/" + r.last().in(DateOrder.DMY)))
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "T", "Do", "1-5", "Mon-", "Mon-Wed-Fri", "24.12.", "holidays", "all but Sun"})
  void doesNotGuess(String cell) {
    assertThat(Days.parse(cell, new Weekdays(List.of(cell)))).isNull();
  }

  @Test
  void aColumnSettlesItsLanguage() {
    assertThat(new Weekdays(List.of("Mo-Mi", "Do")).day("Do")).isEqualTo(DayOfWeek.THURSDAY);
    assertThat(new Weekdays(List.of("Lu-Ju", "Do")).day("Do")).isEqualTo(DayOfWeek.SUNDAY);
  }
}
