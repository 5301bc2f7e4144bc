package io.offpeak.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.offpeak.cli.internal.command.SolveCommand;
import io.offpeak.core.Activity;
import io.offpeak.exact.ExactMethod;
import io.offpeak.heuristics.Approach;
import io.offpeak.heuristics.FlowSolver;
import io.offpeak.io.InputOptions;
import io.offpeak.io.Obstacle;
import io.offpeak.io.ProblemFiles;
import io.offpeak.io.Timeline;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The directions that docs/architecture.md describes. */
class ArchitectureTest {
  private static final int MOST_FILES = 25;

  /** Its public types are one vocabulary, and released names cannot move. */
  private static final int MOST_FILES_IN_CORE = 31;

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of(
                      "core", "testkit", "heuristics", "exact", "io", "methods", "reproduce", "cli")
                  .map(module -> Path.of("..", module, "target", "classes"))
                  .toList());

  /** Each uses only those before it. Two that a slash joins do not use each other. */
  @ParameterizedTest
  @CsvSource({
    "io.offpeak, core heuristics/io exact/io methods reproduce cli testkit",
    "io.offpeak.heuristics.internal, approach flow",
    "io.offpeak.heuristics.internal.flow, model bound residue/branch schedule anneal front",
    "io.offpeak.exact.internal, model ortools/export front",
    "io.offpeak.io.internal, text cell option file table format/roles time instance tariff series shop input result chart obstacle/baseline report/compare",
    "io.offpeak.reproduce.internal, plan data run measure tabulate",
    "io.offpeak.cli.internal, console wording/files arguments command"
  })
  void packagesDependOneWay(String parent, String order) {
    String[] layers = order.split(" ");
    for (int layer = 0; layer < layers.length; layer++) {
      for (String user : layers[layer].split("/")) {
        String[] forbidden =
            Stream.of(layers)
                .skip(layer)
                .flatMap(later -> Stream.of(later.split("/")))
                .filter(name -> !name.equals(user))
                .map(name -> parent + "." + name + "..")
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(parent + "." + user + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(PRODUCT);
      }
    }
  }

  /** A module's top package holds both its way in and the types that its insides share. */
  @Test
  void packagesBelowTheTopOnesFormNoCycle() {
    slices()
        .matching("io.offpeak.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("io.offpeak.*"), alwaysTrue())
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        FlowSolver.class,
        Approach.class,
        ExactMethod.class,
        ProblemFiles.class,
        Main.class
      })
  void aModulesInsidesNeverCallItsWayIn(Class<?> wayIn) {
    noClasses()
        .that()
        .resideInAPackage(wayIn.getPackageName() + ".internal..")
        .should()
        .dependOnClassesThat(belongToAnyOf(wayIn))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(classes = {Activity.class, InputOptions.class, Obstacle.class, Timeline.class})
  void noImportCycleGoesThrough(Class<?> type) {
    assertThat(PRODUCT.get(type).getTransitiveDependenciesFromSelf())
        .isNotEmpty()
        .filteredOn(use -> use.getTargetClass().getName().split("\\$")[0].equals(type.getName()))
        .allSatisfy(use -> assertThat(use.getOriginClass().getName()).doesNotContain(".internal."));
  }

  @Test
  void noPackageIsTooLargeToSurvey() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                .collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy(
            (name, files) ->
                assertThat(files)
                    .as("the files in %s", name)
                    .isLessThanOrEqualTo(
                        name.equals("io.offpeak.core") ? MOST_FILES_IN_CORE : MOST_FILES));
  }

  @Test
  void solveUsesOnlyThePublicApiOfIoAndNothingOfTheExperiment() {
    Set<JavaClass> used = new HashSet<>();
    follow(PRODUCT.get(SolveCommand.class), used);

    assertThat(used).contains(PRODUCT.get(ProblemFiles.class));
    assertThat(used.stream().map(JavaClass::getName))
        .filteredOn(name -> name.matches("io.offpeak.(io.internal|reproduce)\\..*"))
        .isEmpty();
  }

  /** Adds a class, and if it is one of cli's, all that it uses. */
  private static void follow(JavaClass type, Set<JavaClass> used) {
    if (used.add(type) && type.getName().startsWith("io.offpeak.cli.")) {
      type.getDirectDependenciesFromSelf()
          .forEach(use -> follow(use.getTargetClass().getBaseComponentType(), used));
    }
  }
}
