package io.offpeak.io.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Multipliers;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.VerificationException;
import io.offpeak.core.Verifier;
import io.offpeak.io.Problem;
import io.offpeak.io.ProblemFiles;
import io.offpeak.io.internal.AtomicFile;
import io.offpeak.io.internal.text.Csv;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultWriterTest {
  private static final Path SAMPLE = ResultReaderTest.SAMPLES.resolve("result.json");
  private static final Instance ONE_JOB =
      Instance.of(new int[] {1}, new long[] {10}, new long[] {300, 200, 100});

  private final ResultFile sample = ResultReader.read(SAMPLE);

  private static String text(AtomicFile.Content content) throws IOException {
    StringWriter out = new StringWriter();
    content.writeTo(out);
    return out.toString();
  }

  private static Result stoppedWith(Schedule schedule) {
    return Result.of(ONE_JOB, OptionalInt.of(2), List.of(schedule), List.of(), true, Duration.ZERO);
  }

  @Test
  void keepsCertificatesTrueForAProblemWithNeedlessDecimals(@TempDir Path folder)
      throws IOException {
    Problem cents =
        new Problem(ONE_JOB, 1, 2, BigDecimal.ONE, null, List.of("job"), List.of("machine"), null);
    Bound bound = Bound.certified(3, 1000, Multipliers.of(new long[] {1000}, 1));
    Schedule last = Schedule.of(ONE_JOB, new int[] {0}, new int[] {2});
    Result result =
        Result.of(
            ONE_JOB, OptionalInt.empty(), List.of(last), List.of(bound), false, Duration.ZERO);
    ResultFile file = new ResultFile(cents, result, "flow", 1);
    Path written =
        Files.writeString(folder.resolve("r.json"), text(out -> ResultWriter.write(file, out)));

    Result read = ResultReader.read(written).result();

    Verifier.check(read);
    assertThat(read.isProven(3)).isTrue();
  }

  @Test
  void writesBackWhatWasRead() throws IOException {
    assertThat(text(out -> ResultWriter.write(sample, out)).replace("  \"notes\": [],\n", ""))
        .isEqualTo(Files.readString(SAMPLE));
    assertThat(text(out -> InstanceJson.write(sample.problem(), out)))
        .isEqualTo(Files.readString(SAMPLE.resolveSibling("instance.json")));
  }

  @Test
  void aLibraryUserGetsTheResultBack(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.json");
    Result written = stoppedWith(Schedule.of(ONE_JOB, new int[] {0}, new int[] {1}));

    ProblemFiles.of(ONE_JOB).writeResult(file, written, "mine", Long.MIN_VALUE);

    assertThat(ProblemFiles.readResult(file)).usingRecursiveComparison().isEqualTo(written);
    assertThat(file).content().contains("\"cost\": 2000, \"lowerBound\": null");
  }

  @Test
  void aFalseScheduleIsNeverWritten(@TempDir Path folder) {
    Result wrong = stoppedWith(Schedule.claimed(new int[] {0}, new int[] {1}, new Point(2, 1)));

    assertThatThrownBy(
            () -> ProblemFiles.of(ONE_JOB).writeResult(folder.resolve("r.json"), wrong, "mine", 1))
        .isInstanceOf(VerificationException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void tablesHaveClockTimesAndPlainDecimals() throws IOException {
    Schedule cheapest = sample.result().schedules().get(2);

    assertThat(text(out -> FrontCsv.write(sample.problem(), sample.result(), out)))
        .isEqualTo(
            """
            makespan,cost,lower_bound,gap_percent,end_time,currency
            4,0.0061875,0.0061875,0,2025-10-26T02:30+01:00,EUR
            5,0.003375,0.003375,0,2025-10-26T02:45+01:00,EUR
            6,-0.001,-0.001,0,2025-10-26T03:00+01:00,EUR
            """);
    assertThat(text(out -> ScheduleCsv.write(sample.problem(), cheapest, out)))
        .contains("'=cmd(),large,4,6,2025-10-26T02:30+01:00,2025-10-26T03:00+01:00,-0.0015,EUR\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", "  =1"})
  void aFormulaStaysText(String name) {
    assertThat(Csv.text(name)).isEqualTo("'" + name);
    assertThat(Csv.text("a" + name)).isEqualTo("a" + name);
  }
}
