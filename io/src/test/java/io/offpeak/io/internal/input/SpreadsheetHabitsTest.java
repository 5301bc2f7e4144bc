package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetHabitsTest extends ReaderFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "job,slots\na,1\nb,2\nSubtotal,3\nc,4\nTotal,7\n",
        "job,slots\na,1\nb,2\nTotal Monday,3\nc,4\nTotal week,7\n",
        "job,slots\na,1\nb,2\nc,4\n,7\n",
        "job,slots\na,1\nb,2\nc,4\nTotal,7\nAverage,2.3\n\nChecked on Friday\n",
        "Auftrag;Dauer\na;1\nb;2\nc;4\nGesamtsumme;7\n",
        "Zlecenie;Czas\na;1\nb;2\nc;4\nRazem;7\n"
      })
  void leavesOutTotals(String text) {
    jobs = text;
    assertThat(read().jobNames()).containsExactly("a", "b", "c");
    assertThat(allNotes()).contains("skipped line");
  }

  @Test
  void keepsJobsThatOnlySoundLikeTotals() {
    jobs = "job,slots,customer\na,1,X\nb,2,Total\nc,3,X\nTotal overhaul,2,X\n";
    assertThat(read().jobNames()).containsExactly("a", "b", "c", "Total overhaul");
    assertThat(allNotes()).contains("kept line 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Qté", "Stk.", "Antal", "Ilość", "No. of runs"})
  void knowsQuantities(String heading) {
    jobs = "job;slots;" + heading + "\na;1;2\n";
    assertThat(read().jobNames()).containsExactly("a #1", "a #2");
    assertThat(allNotes()).contains("quantities in \"" + heading + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Amount (EUR)", "Operator count"})
  void takesNeitherMoneyNorPeopleForAQuantity(String heading) {
    jobs = "job;slots;" + heading + "\na;1;2\n";
    assertThat(read().jobNames()).containsExactly("a");
  }

  @Test
  void pointsOutNumbersThatMayBeQuantities() {
    jobs = "pos,job,slots,Batches\n1,a,1,3\n2,b,1,2\n";
    assertThat(read().jobNames()).containsExactly("a", "b");
    assertThat(allNotes()).contains("repeats no job; if it should, give --quantity-column Batches");
  }

  @Test
  void prefersPowersToAnHourlyRateInMoney() {
    machines = "machine,Hourly rate (EUR),Consumption\nsaw,50,10 kW\n";
    prices = "hour,price (EUR/MWh)\n0,1\n1,2\n";
    assertThat(read().rate(0)).isEqualByComparingTo("10");
  }
}
