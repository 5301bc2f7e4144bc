package io.offpeak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.offpeak.core.Effort;
import io.offpeak.core.Instance;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Status;
import io.offpeak.core.Verifier;
import io.offpeak.exact.ExactMethod;
import io.offpeak.io.ProblemFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.LoggerFactory;

/**
 * Shops with one feature each and with all together, whose fronts come from another solver, HiGHS.
 */
class SmallShopsTest {
  static List<Arguments> fronts() throws IOException {
    List<Arguments> fronts = frontsIn("shops");
    fronts.addAll(frontsIn("ties"));
    assertThat(fronts).hasSize(8 + 14);
    return fronts;
  }

  private static List<Arguments> frontsIn(String name) throws IOException {
    List<Arguments> fronts = new ArrayList<>();
    Path folder = Path.of("src", "test", "resources", name);
    try (JsonParser json =
        new JsonFactory().createParser(folder.resolve("small-fronts.json").toFile())) {
      json.nextToken();
      for (String shop = json.nextFieldName(); shop != null; shop = json.nextFieldName()) {
        List<Point> points = new ArrayList<>();
        json.nextToken();
        while (json.nextToken() == JsonToken.START_ARRAY) {
          points.add(new Point(json.nextIntValue(0), json.nextLongValue(0)));
          json.nextToken();
        }
        fronts.add(
            Arguments.of(
                folder.resolve(shop + ".json"), Named.of(points.size() + " points", points)));
      }
    }

    return fronts;
  }

  @Test
  void milpSaysWhenCostsAreTooLargeAndItsRemedyWorks() {
    assertThat(warningsOfMilp(40_000_001, 30_000_001, 10_000_001))
        .contains("costs are too large", "3 fewer significant digits", "method exact");
    assertThat(warningsOfMilp(40_001, 30_001, 10_001)).isEmpty();
  }

  private static String warningsOfMilp(long... prices) {
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    Logger logger = (Logger) LoggerFactory.getLogger("io.offpeak.exact");
    log.start();
    logger.addAppender(log);
    try {
      ExactMethod.MILP.solve(Instance.of(new int[] {1, 2}, new long[] {1, 2}, prices));
    } finally {
      logger.detachAppender(log);
    }
    return log.list.stream()
        .filter(event -> event.getLevel().equals(Level.WARN))
        .map(ILoggingEvent::getFormattedMessage)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("fronts")
  void exactProvesTheFront(Path shop, List<Point> front) {
    ProblemFiles files = ProblemFiles.read(shop, note -> {});
    Result result =
        ExactMethod.EXACT.solve(files.instance(), SolveOptions.defaults().withEffort(Effort.LOW));
    Verifier.check(result);
    assertThat(result.front().points()).isEqualTo(front);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }
}
