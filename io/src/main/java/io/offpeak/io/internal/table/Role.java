package io.offpeak.io.internal.table;

import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.text.Words;
import java.util.List;

/**
 * What a column may hold. Matching, questions, flags and the manual's tables all come from this.
 *
 * @param names how flags and the manual call it, and then other headings that it is known by
 * @param holds what the manual says of it
 * @param clues the likeliest first
 */
public record Role(List<String> names, Kind kind, Use use, String holds, List<Clue> clues) {
  /** When a role looks for its column, unless a flag gives it one. */
  public enum Use {
    ALWAYS,
    /** With {@link Option#CONSTRAINTS}. Without it, its column is reported as left out. */
    CONSTRAINT,
    /** When its reader asks for it. */
    ON_DEMAND
  }

  /** Takes the names with commas between. */
  public Role(String names, Kind kind, Use use, String holds, Clue... clues) {
    this(List.of(names.split(", ", -1)), kind, use, holds, List.of(clues));
  }

  public String name() {
    return names.get(0);
  }

  /** Tells whether a flag means this role. Case, spaces and hyphens do not count. */
  public boolean isCalled(String name) {
    return names.stream().anyMatch(own -> Words.letters(own).equals(Words.letters(name)));
  }

  public boolean fits(Column column) {
    return fits(column, Clue.Strength.SURE);
  }

  public boolean fits(Column column, Clue.Strength strength) {
    return clues.stream().anyMatch(clue -> clue.strength() == strength && clue.fits(column));
  }

  @Override
  public String toString() {
    return name();
  }
}
