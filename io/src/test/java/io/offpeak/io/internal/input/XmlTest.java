package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.Problem;
import org.junit.jupiter.api.Test;

class XmlTest extends ReaderFixture {
  static String series(
      int id, String start, String end, String resolution, String curve, String points) {
    return
"""
<TimeSeries><mRID>%d</mRID><in_Domain.mRID codingScheme="A01">10YAT-APG------L</in_Domain.mRID>
<currency_Unit.name>EUR</currency_Unit.name><price_Measure_Unit.name>MWH</price_Measure_Unit.name>
<curveType>%s</curveType><Period><timeInterval><start>2025-05-%s:00Z</start><end>2025-05-%s:00Z</end></timeInterval>
<resolution>%s</resolution>
%s</Period></TimeSeries>
"""
        .formatted(
            id,
            curve,
            start,
            end,
            resolution,
            points.replaceAll(
                "(\\d+)=(\\S+)",
                "<Point><position>$1</position><price.amount>$2</price.amount></Point>\n"));
  }

  static String document(String... series) {
    return
"""
<?xml version="1.0" encoding="UTF-8"?>
<Publication_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-3:publicationdocument:7:3">
<mRID>4e5f</mRID><revisionNumber>1</revisionNumber><createdDateTime>2025-05-18T11:02:03Z</createdDateTime>
<period.timeInterval><start>2025-05-18T22:00Z</start><end>2025-05-20T22:00Z</end></period.timeInterval>
%s</Publication_MarketDocument>
"""
        .formatted(String.join("", series));
  }

  @Test
  void inCurveA03AnOmittedPositionRepeatsThePriceBefore() {
    machines = "machine,kW\nsaw,1\n";
    Problem problem =
        readPrices(
            document(series(1, "18T22", "19T06", "PT60M", "A03", "1=50.5 2=48 5=61 6=75.25 8=70")));
    assertThat(pricesOf(problem)).isEqualTo("50.5 48 48 48 61 75.25 75.25 70");
    assertThat(timesOf(problem)).startsWith("2025-05-18T22:00+00:00");
    assertThat(problem.currency()).isEqualTo("EUR");
    assertThat(problem.costFactor()).isEqualByComparingTo("0.001");
    assertThat(
            runsOf(
                readPrices(
                    document(
                        series(1, "18T22", "19T00", "PT15M", "A03", "1=5 3=-1"),
                        series(2, "19T00", "19T01", "PT15M", "A03", "1=7")))))
        .isEqualTo("2x5 6x-1 4x7");
    assertThat(runsOf(readPrices(document(series(1, "18T22", "19T02", "PT60M", "A03", "1=5")))))
        .isEqualTo("4x5");
  }

  @Test
  void inOtherCurvesItIsAGap() {
    assertRefused(
        () -> readPrices(document(series(1, "18T22", "19T02", "PT60M", "A01", "1=5 2=6 4=7"))),
        "missing from 2025-05-19T00:00");
  }

  @Test
  void twoResolutionsAreAChoice() {
    prices =
        document(
            series(1, "18T22", "19T00", "PT60M", "A03", "1=5 2=6"),
            series(2, "18T22", "19T00", "PT15M", "A03", "1=1 2=2"));
    assertRefused(this::read, "--where parent.Period.resolution=PT60M");
    options = options.withWhere("resolution=PT15M");
    assertThat(runsOf(read())).isEqualTo("1 7x2");
  }

  @Test
  void anyListOfRecordsIsATable() {
    jobs =
        "<jobs><job name='&lt;b&gt;A' duration='2'/><job name='=B'><duration>3</duration></job></jobs>";
    machines = "<shop>\n<machine><name>saw</name><rate>4</rate></machine></shop>";
    Problem problem =
        readPrices(
            "<day unit='EUR/MWh'><price time='2025-05-19T01:00'>2</price><price time='2025-05-19T00:00'>1</price></day>");
    assertThat(problem.jobNames()).containsExactly("<b>A", "=B");
    assertThat(problem.instance().durations()).containsExactly(2, 3);
    assertThat(problem.machineNames()).containsExactly("saw");
    assertThat(problem.rate(0)).isEqualByComparingTo("4");
    assertThat(pricesOf(problem)).isEqualTo("1 2");
  }

  @Test
  void readsNoDocumentTypeAndNothingOutsideTheFile() {
    String other = write("other.txt", "7").toUri().toString();
    assertRefused(
        () ->
            readPrices(
                "<!DOCTYPE d [<!ENTITY e SYSTEM '"
                    + other
                    + "'>]><d><price>&e;</price><price>1</price></d>"),
        "<!DOCTYPE>");
    assertRefused(() -> readPrices("<d><price>&e;</price></d>"), "line 1", "not valid XML");
    assertRefused(() -> readPrices("<a>".repeat(40)), "levels of XML");
  }

  @Test
  void aServersErrorIsNoPrice() {
    assertRefused(
        () ->
            readPrices(
                "<Acknowledgement_MarketDocument><createdDateTime>2025-05-18T11:02:03Z</createdDateTime><Reason><code>999</code><text>No matching data found</text></Reason></Acknowledgement_MarketDocument>"),
        "No matching data found");
  }
}
