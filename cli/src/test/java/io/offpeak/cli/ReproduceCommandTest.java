package io.offpeak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.testkit.BenchmarkFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every call names its data or a loopback mirror, so that no test ever downloads. */
class ReproduceCommandTest {
  @TempDir Path out;

  private Invocation generated(String options) {
    return Invocation.offpeak(
        Stream.concat(
                Stream.of("reproduce", "--generated", "--out", out), Stream.of(options.split(" ")))
            .toArray());
  }

  @Test
  void runsAFewBenchmarkInstancesFromEndToEnd() throws IOException {
    Path data = BenchmarkFolder.path();
    Invocation run =
        Invocation.offpeak(
                "reproduce", "--data", data, "--instances", "29,36", "--seeds", "2", "--out", out)
            .succeeds();
    assertThat(run.out()).contains("1 of 1 MIP fronts equal", "Not judged");
    assertThat(out.resolve("tables/table01-small-hypervolume.csv"))
        .content()
        .contains("29,0.4531,");
    try (Stream<Path> tables = Files.list(out.resolve("tables"))) {
      assertThat(tables).hasSize(16 * 3);
    }
    assertThat(out.resolve("manifest.json")).content().contains("SCIP 10", "Data_p36.txt");
  }

  @Test
  void joinsShardsAndStagesByTheirFiles() {
    String plan = "--instances 25,26 --methods approach1 --seeds 2";
    generated(plan + " --shard 1/2").exits(0, "2 runs, 0 stored");
    generated(plan + " --stage measure").exits(2, "2 of 4 runs are not stored");
    generated(plan + " --shard 2/2").succeeds();
    generated("--stage tabulate").exits(2, "measurements.json is missing");
    generated(plan + " --stage measure").succeeds();
    assertThat(out.resolve("index.html")).doesNotExist();
    assertThat(generated("--stage tabulate").succeeds().out()).contains("generated", "Approach 1");
    generated(plan).exits(0, "4 runs, 4 stored");
  }

  @Test
  void storesNothingThatAnInterruptMayHaveCutShort() {
    Invocation.interrupted("reproduce", "--generated", "--instances", "31", "--out", out)
        .exits(130, "resumes");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void saysHowToGoOnWithoutANetwork() throws IOException {
    int closedPort;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      closedPort = socket.getLocalPort();
    }
    String mirror = "http://127.0.0.1:" + closedPort;
    Invocation.offpeak("reproduce", "--mirror", mirror, "--cache", out, "--out", out)
        .exits(
            2, "no connection to 127.0.0.1", "--data DIR", "-Dreproduce.data=DIR", "--generated");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void namesWhatIsWrongWithAnOption() {
    generated("--instances 30-91").exits(2, "'30-91'", "1 to 90");
    generated("--shard 0/4").exits(2, "'0/4'");
    generated("--shard 1/4 --stage tabulate").exits(2, "--shard");
    generated("--methods milp --instances 31").exits(2, "nothing to run");
    generated("--exact-on 61").exits(2, "--exact-on 61");
    generated("--data x").exits(2, "--generated");
    Invocation.offpeak("reproduce", "--data", out, "--out", out).exits(2, "is missing", "2021");
  }
}
