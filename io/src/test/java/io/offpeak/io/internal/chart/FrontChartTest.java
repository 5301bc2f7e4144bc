package io.offpeak.io.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import io.offpeak.core.Front;
import io.offpeak.core.Point;
import java.io.StringReader;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class FrontChartTest {
  private static final String TICKS = "//*[@class='ticks']/*";

  private static Front front(Point... points) {
    return Front.of(List.of(points));
  }

  /** Parses the chart, so every test also shows that it is well-formed XML. */
  private static List<String> select(FrontChart chart, String path) throws Exception {
    InputSource svg = new InputSource(new StringReader(chart.toSvg()));
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(at -> nodes.item(at).getTextContent())
        .toList();
  }

  @Test
  void ticksAreRoundOnBothSidesOfZero() throws Exception {
    FrontChart chart = new FrontChart("").add("a", front(new Point(3, 1900), new Point(6, -1100)));
    assertThat(select(chart, TICKS))
        .containsExactly(
            "3", "4", "5", "6", "-1,000", "-500", "0", "500", "1,000", "1,500", "2,000");
  }

  @Test
  void aLonePointGetsRoomAroundIt() throws Exception {
    assertThat(select(new FrontChart("").add("a", front(new Point(5, 0))), TICKS))
        .containsExactly("4", "5", "6", "-1", "0", "1");
  }

  @Test
  void namesStayText() throws Exception {
    FrontChart chart = new FrontChart("\"<t>&\u0001").add("</svg><script>", front());
    assertThat(select(chart, "//*[local-name()='text']"))
        .containsExactly("\"<t>& ", "</svg><script>", "No points");
  }

  @Test
  void aCostHoldsUntilTheNextPoint() throws Exception {
    FrontChart chart = new FrontChart("").add("a", front(new Point(1, 9), new Point(4, 2)));
    assertThat(select(chart, "//*[@class='series']/*[@class='line']/@d").get(0))
        .matches("M[\\d.]+ [\\d.]+H([\\d.]+)V[\\d.]+H\\1");
  }

  @Test
  void theBoundIsDrawnOnlyWhereItIsKnownAndFinite() throws Exception {
    FrontChart chart = new FrontChart("").add("a", front(new Point(1, 9), new Point(4, 2)));
    String names = "//*[@class='series']/*[1]";
    assertThat(select(chart.lowerBound(slots -> OptionalLong.empty()), names)).containsExactly("a");
    chart.lowerBound(slots -> OptionalLong.of(slots < 2 ? Bound.NO_SCHEDULE : -6));
    assertThat(select(chart, names)).containsExactly("a", "Lower bound");
    assertThat(select(chart, TICKS)).contains("-6", "8").doesNotContain("10");
  }

  @Test
  void excessStartsWhereTheFrontDoesAndStepsWithEitherFront() throws Exception {
    Front best = front(new Point(1, 90), new Point(2, 50), new Point(4, 47));
    FrontChart chart = new FrontChart("").addExcess("a", front(new Point(2, 51)), best);
    assertThat(select(chart, TICKS)).containsExactly("2", "3", "4", "1", "2", "3", "4");
  }

  @Test
  void fiftySixFrontsAllLookDifferent() {
    assertThat(
            IntStream.range(0, 56)
                .mapToObj(SeriesStyle::of)
                .map(style -> style.colour() + style.outline()))
        .doesNotHaveDuplicates();
  }

  @Test
  void pointsOfAnyMagnitudeLieInsideTheChartBetweenSeveralTicks() throws Exception {
    Random random = new Random(6);
    for (int round = 0; round < 150; round++) {
      long base = random.nextLong() >> (9 + random.nextInt(55));
      long spread = 1L << random.nextInt(54);
      List<Point> points =
          Stream.generate(() -> new Point(1 + random.nextInt(3000), base + random.nextLong(spread)))
              .limit(1 + random.nextInt(30))
              .toList();
      FrontChart chart = new FrontChart("").add("a", Front.of(points)).withPositions();
      for (String place : select(chart, "//@data-points").get(0).split(" ")) {
        assertThat(Double.parseDouble(place.split(",")[0])).isBetween(30.0, 710.0);
        assertThat(Double.parseDouble(place.split(",")[1])).isBetween(20.0, 395.0);
      }
      assertThat(select(chart, TICKS + "[@text-anchor='end']"))
          .as("%s", points)
          .hasSizeBetween(2, 11)
          .doesNotHaveDuplicates();
    }
  }
}
