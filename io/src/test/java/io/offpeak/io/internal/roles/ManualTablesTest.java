package io.offpeak.io.internal.roles;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.internal.table.Clue;
import io.offpeak.io.internal.table.Heading;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The manual's tables of roles come from their descriptions. With {@code -Doffpeak.rewrite} this
 * test writes them anew.
 */
class ManualTablesTest {
  private static final Path PAGE = Path.of("..", "docs", "columns.md");

  @Test
  void theManualListsEveryRole() throws IOException {
    String page = Files.readString(PAGE);
    String due = page;
    for (Layout layout : Layouts.ALL) {
      String mark = "<!-- roles of " + layout.name() + " -->\n";
      // A table that shares another's roles is described with it.
      if (Layouts.ALL.stream()
          .filter(other -> other.roles().equals(layout.roles()))
          .findFirst()
          .orElseThrow()
          .equals(layout)) {
        assertThat(page).contains(mark);
        due =
            due.replaceFirst(
                Pattern.quote(mark) + "(?:\\|.*\n)*",
                Matcher.quoteReplacement(mark + table(layout)));
      }
    }
    if (System.getProperty("offpeak.rewrite") != null) {
      Files.writeString(PAGE, due);
    }
    assertThat(Files.readString(PAGE)).isEqualTo(due);
  }

  @Test
  void everyHeadingThatTheManualGivesIsKnown() {
    for (Layout layout : Layouts.ALL) {
      for (Role role : layout.roles()) {
        List<Clue> byHeading =
            role.clues().stream().filter(clue -> clue.heading() != null).toList();
        assertThat(byHeading.isEmpty() ? List.<String>of() : role.names())
            .as("%s.%s", layout.name(), role)
            .allMatch(
                name ->
                    byHeading.stream().anyMatch(clue -> clue.heading().test(new Heading(name))));
        assertThat(layout.role(role.name())).isEqualTo(role);
      }
    }
  }

  private static String table(Layout layout) {
    StringBuilder table =
        new StringBuilder("| role | also headed | says | `--unit` |\n|---|---|---|---|\n");
    for (Role role : layout.roles()) {
      String units =
          role.kind() == Kind.PRICE
              ? "`kWh`, `EUR/MWh`, …"
              : code(role.kind().units.stream().map(unit -> unit.symbol));
      table.append(
          "| `%s`%s | %s | %s | %s |\n"
              .formatted(
                  role.name(),
                  role.use() == Role.Use.CONSTRAINT && layout.role("name") != null ? " †" : "",
                  code(role.names().stream().skip(1)),
                  role.holds(),
                  units));
    }
    return table.toString();
  }

  private static String code(Stream<String> words) {
    return words.map(word -> '`' + word + '`').collect(Collectors.joining(", "));
  }
}
