package io.offpeak.io.internal.shop;

import io.offpeak.core.Instance;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Nearest;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the jobs or machines that another table names. A row's name stands for all its copies. */
final class Names {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}+");

  /**
   * A second space, a full stop, and the ".0" that a program gives to a number in a column with
   * gaps.
   */
  private static final Pattern SPARE = Pattern.compile("(?<= ) +|(?<=^\\d{1,18})\\.0+$|\\.$");

  private static final Term ALL = Term.of(Term.ALL + "(?: machines?)?");

  /**
   * Commas come last, since a name may hold one. Programs also write {@code ['a', 'b']} and {@code
   * 1 2}.
   */
  private static final List<Pattern> SEPARATORS =
      List.of(
          Pattern.compile("[;|\\r\\n]"),
          Pattern.compile(
              "^\\[['\"]?|['\"]?]$|['\"]?, *['\"]?|(?<=^[\\d ]{0,99}\\d) (?=[\\d ]+$)"));

  private final String noun;
  private final String file;
  private final List<Column> unfiltered;
  private final Map<String, IntList> byName = new LinkedHashMap<>();
  private final Map<String, IntList> byAlias = new HashMap<>();

  /** Maps a name without its case and spacing to itself, or to "" where several are alike. */
  private final Map<String, String> spellings = new HashMap<>();

  private final Map<String, List<Integer>> lists = new HashMap<>();
  private final Set<String> leftOut = new HashSet<>();
  private long listed;

  /** Takes the columns that name all rows, also those that the user left out. */
  Names(String noun, String file, List<Column> unfiltered) {
    this.noun = noun;
    this.file = file;
    this.unfiltered = unfiltered;
  }

  /** Returns a name as the results show it. */
  static String printable(String name) {
    return Words.normalize(CONTROL.matcher(name).replaceAll(" "), Normalizer.Form.NFC)
        .replace('\u00a0', ' ');
  }

  /** Names the copies from {@code first} up to {@code end}. */
  void add(String name, int first, int end) {
    Limits.require(
        file, byName.size(), 3 * Limits.MAX_JOBS, "names", "remove rows with a quantity of 0");
    put(byName, name, first, end);
  }

  /** Adds the name of one copy, or what a column such as one of codes or types calls a row. */
  void addAlias(String alias, int first, int end) {
    if (!Cell.isBlank(alias) && first < end) {
      put(byAlias, printable(alias), first, end);
    }
  }

  private void put(Map<String, IntList> map, String name, int first, int end) {
    spellings.merge(loose(name), name, (one, other) -> one.equals(other) ? one : "");
    IntList numbers = map.computeIfAbsent(name, unused -> new IntArrayList(end - first));
    IntStream.range(first, end)
        .filter(copy -> numbers.isEmpty() || numbers.getInt(numbers.size() - 1) < copy)
        .forEach(numbers::add);
  }

  boolean has(String name) {
    return find(name) != null;
  }

  /**
   * Returns the numbers of the one name in a cell: none if its quantity is 0, or it was left out.
   */
  List<Integer> named(Cell cell) {
    return require(cell.text(), cell);
  }

  /** Returns the numbers of a cell's list of names in rising order, or null if it sets no limit. */
  @Nullable List<Integer> listed(Cell cell) {
    String text = cell.text();
    List<Integer> numbers = lists.get(text);
    if (numbers == null) {
      if (!has(text) && (cell.isBlank() || text.equals("*") || ALL.is(text))) {
        return null;
      }
      BitSet found = new BitSet();
      if (collect(text, 0, found, cell) == 0) {
        throw cell.error("names no %s; name one, or clear the cell", noun);
      }
      listed += found.cardinality();
      Limits.require(
          cell.column().table.file,
          listed,
          Instance.MAX_MODES,
          noun + "s in its lists",
          "list fewer");
      numbers = IntArrayList.toList(found.stream());
      lists.put(text, numbers);
    }
    return numbers;
  }

  /** Returns how many names the text holds. */
  private int collect(String text, int depth, BitSet found, Cell cell) {
    if (depth == SEPARATORS.size() || has(text)) {
      require(text, cell).intStream().forEach(found::set);
      return 1;
    }
    return SEPARATORS
        .get(depth)
        .splitAsStream(text)
        .map(Words::trim)
        .filter(part -> !part.isEmpty())
        .distinct()
        .mapToInt(part -> collect(part, depth + 1, found, cell))
        .sum();
  }

  private IntList require(String name, Cell cell) {
    IntList found = find(name);
    if (found != null) {
      return found;
    }
    if (leftOut.isEmpty()) {
      unfiltered.forEach(
          column -> column.table.rows().forEach(row -> leftOut.add(loose(column.get(row)))));
    }
    if (leftOut.contains(loose(name)) && !spellings.containsKey(loose(name))) {
      return IntList.of();
    }
    String remedy = Nearest.remedy(name, byName.keySet(), "its " + noun + "s are");
    throw Words.error("%s: %q is no %s in %s; %s", cell.place(), name, noun, file, remedy);
  }

  private @Nullable IntList find(String text) {
    IntList found = exactly(text);
    found = found != null ? found : exactly(printable(text));
    return found != null ? found : exactly(spellings.getOrDefault(loose(printable(text)), ""));
  }

  private @Nullable IntList exactly(String name) {
    return byName.containsKey(name) ? byName.get(name) : byAlias.get(name);
  }

  /** Returns what all spellings of one name share. */
  static String loose(String name) {
    return SPARE
        .matcher(Words.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
