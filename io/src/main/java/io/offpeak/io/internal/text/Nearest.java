package io.offpeak.io.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Nearest {
  /** The search is quadratic in a word's length. */
  private static final long MOST_STEPS = 200_000_000;

  private Nearest() {}

  /**
   * Returns the first of the candidates that take the fewest edits, unless half its letters would
   * change. Case, accents and all but letters and digits do not count.
   */
  private static Optional<String> of(String word, Collection<String> candidates) {
    String typed = Words.letters(word);
    Optional<String> nearest = Optional.empty();
    int fewest = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String meant = Words.letters(candidate);
      int edits = edits(typed, meant);
      boolean begins = !meant.isEmpty() && typed.length() > 2 && sharesStart(typed, meant);
      if (edits < fewest && (begins || 2 * edits < Math.max(typed.length(), meant.length()))) {
        fewest = edits;
        nearest = Optional.of(candidate);
      }
    }
    return nearest;
  }

  /** Words the remedy for an unknown word: the nearest that is known, or else all of them. */
  public static String remedy(String word, Collection<String> known, String otherwise) {
    long effort = word.length() * known.stream().mapToLong(String::length).sum();
    boolean searched = effort <= MOST_STEPS && word.length() <= Limits.MAX_NAME_LENGTH;
    return of(word, searched ? known : List.of())
        .map(nearest -> "did you mean " + Words.quote(nearest) + "?")
        .orElseGet(() -> otherwise + " " + Words.quoteAll(known));
  }

  private static boolean sharesStart(String one, String other) {
    return one.startsWith(other) || other.startsWith(one);
  }

  /** Counts letters added, dropped, changed, or swapped with their neighbour. */
  private static int edits(String from, String to) {
    int[][] count = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          count[i][j] = i + j;
          continue;
        }
        int changed = count[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        count[i][j] = Math.min(changed, 1 + Math.min(count[i - 1][j], count[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          count[i][j] = Math.min(count[i][j], 1 + count[i - 2][j - 2]);
        }
      }
    }
    return count[from.length()][to.length()];
  }
}
