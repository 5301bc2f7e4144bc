package io.offpeak.io.internal.table;

import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.text.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The description of one kind of table.
 *
 * @param flag names its file, and gives the table its name in other flags
 * @param limits the headings that look like a constraint, whether a role reads it or not
 * @param roles in the order in which they choose among the columns
 */
public record Layout(Option<Path> flag, Term limits, List<Role> roles) {
  /** Marks a column that was joined into another. */
  public static final Role PART = new Role("part", Kind.LABEL, Role.Use.ON_DEMAND, "");

  public String name() {
    return flag.name;
  }

  /** Returns the role that the table is mainly about, which is its first. */
  public Role value() {
    return roles.get(0);
  }

  /** Tells whether the table holds what a meter measures. */
  public boolean isMetered() {
    return value().kind() == Kind.METERED;
  }

  /** Returns the role that a flag names, or null. A role's own name beats another's synonym. */
  public @Nullable Role role(String name) {
    Optional<Role> own = roles.stream().filter(role -> role.name().equals(name)).findFirst();
    return own.or(() -> roles.stream().filter(role -> role.isCalled(name)).findFirst())
        .orElse(null);
  }

  /** Tells whether a table with these headings needs no numbers, as a list of weekdays does not. */
  public boolean mayBeOfWords(Stream<String> headings) {
    return value().use() != Role.Use.ALWAYS && headings.anyMatch(this::knows);
  }

  /** Tells whether a text may be one of this table's headings. */
  public boolean knows(String text) {
    Heading heading = new Heading(text);
    return roles.stream()
        .flatMap(role -> role.clues().stream())
        .filter(clue -> clue.strength() != Clue.Strength.DOUBT)
        .anyMatch(clue -> clue.heading() != null && clue.heading().test(heading));
  }
}
