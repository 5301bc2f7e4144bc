package io.offpeak.methods.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.io.InputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlugInsTest {
  private static final Instance INSTANCE =
      Instance.of(new int[] {2, 4}, new long[] {1, 3}, new long[] {6, 5, 2, 2, 2});

  private static String nextId;

  @TempDir Path folder;

  public static class Mine implements Solver {
    private final String id = nextId;
    private Supplier<Result> answer;

    @Override
    public String id() {
      return id;
    }

    @Override
    public Result solve(Instance instance, SolveOptions options) {
      return answer.get();
    }
  }

  public static final class Twin extends Mine {}

  public static final class Throwing extends Mine {
    public Throwing() {
      throw new IllegalStateException("no licence");
    }
  }

  @Test
  void joinTheListAfterOurOwn() throws IOException {
    assertThat(load("NSGA-II", Mine.class.getName()))
        .map(Solver::id)
        .containsExactly("flow", "NSGA-II");
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"Flow", "approach_1", "mip", "EHS", "reference", "", "a,b", "../up"})
  void needAFreeAndPlainId(String id) {
    assertRefused(() -> load(id, Mine.class.getName()), "$Mine in ", "'" + id + "'", "id()");
  }

  @Test
  void twoWithOneIdAreBothNamed() {
    assertRefused(() -> load("ours", Mine.class.getName(), Twin.class.getName()), "$Mine", "$Twin");
  }

  @Test
  void aBrokenProviderIsNamedWithItsCause() {
    assertRefused(() -> load("x", "org.example.Gone"), "org.example.Gone", "META-INF/services");
    assertRefused(() -> load("x", getClass().getName()), "PlugInsTest", "Solver");
    assertRefused(() -> load("x", Throwing.class.getName()), "$Throwing", "no licence");
  }

  @Test
  void aResultMustAnswerTheQuestionAndVerify() {
    Result right = Solvers.DEFAULT.solve(INSTANCE);
    assertThat(solve(() -> right)).isSameAs(right);

    Instance cheaper = Instance.of(new int[] {2, 4}, new long[] {1, 1}, INSTANCE.prices());
    assertFails(() -> Solvers.DEFAULT.solve(cheaper), "another instance");
    assertFails(
        () -> Solvers.DEFAULT.solve(INSTANCE, SolveOptions.defaults().withDeadline(4)), "deadline");
    assertFails(() -> null, "returned null");
    assertFails(() -> List.<Result>of().get(0), "threw");

    Bound proven = right.bounds().stream().filter(Bound::isCertified).findFirst().orElseThrow();
    Bound forged =
        new Bound(proven.deadline(), proven.cost() + 100, proven.proof(), proven.multipliers());
    assertFails(
        () ->
            Result.of(
                INSTANCE, OptionalInt.empty(), List.of(), List.of(forged), false, Duration.ZERO),
        "failed verification");
  }

  private static Result solve(Supplier<Result> answer) {
    Mine mine = new Mine();
    mine.answer = answer;
    return Solvers.solve(mine, INSTANCE, SolveOptions.defaults());
  }

  private static void assertFails(Supplier<Result> answer, String words) {
    assertThatThrownBy(() -> solve(answer))
        .isInstanceOf(PlugInFailure.class)
        .hasMessageContainingAll("$Mine", words);
  }

  private static void assertRefused(ThrowingCallable loading, String... words) {
    assertThatThrownBy(loading).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }

  private List<Solver> load(String id, String... providers) throws IOException {
    nextId = id;
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(Solver.class.getName()), List.of(providers));
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      return PlugIns.after(List.of(Solvers.DEFAULT), loader);
    }
  }
}
