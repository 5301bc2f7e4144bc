package io.offpeak.io.internal.option;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One reading's exchange with the user: the options that came in, and the notes that go back. */
public final class Dialogue {
  /** How the note starts that lists the constraints which were left out. */
  public static final String LEFT_OUT = "Constraints were left out: ";

  private static final Pattern OPTION = Pattern.compile("\\{([a-z-]+)(?: ([a-z]+)(?:=(\\w+))?)?}");
  private static final int EXAMPLES = 5;

  public final Settings settings;
  private final Map<String, Note> notes = new LinkedHashMap<>();
  private final Set<String> leftOut = new LinkedHashSet<>();

  /** A note, or one that stands for all the lines that met the same fate. */
  private record Note(IntFunction<String> text, BitSet lines, List<String> examples) {
    @Override
    public String toString() {
      return text.apply(lines.cardinality())
          + String.join(", ", examples)
          + (lines.cardinality() > EXAMPLES ? " and more" : "");
    }
  }

  public Dialogue(Settings settings) {
    this.settings = settings;
  }

  public <T> @Nullable T get(Option<T> option) {
    return settings.get(option);
  }

  public boolean has(Option<?> option) {
    return settings.get(option) != null;
  }

  /** Tells whether constraints are read, which a table of shifts or routings implies. */
  public boolean readsConstraints() {
    return has(Option.CONSTRAINTS) || has(Option.SHIFTS) || has(Option.ROUTINGS);
  }

  /** Does what {@link #formatFor} does, for no table. */
  public String format(String pattern, Object... values) {
    return formatFor("", pattern, values);
  }

  /**
   * Fills a pattern as {@link Words#format} does, and names options as this user would give them.
   * The pattern calls one <code>{from}</code> or, of the table, <code>{column time}</code> or
   * <code>{unit time=start}</code>. A value may be an {@link Option} or an {@link Answer}.
   */
  public String formatFor(String table, String pattern, Object... values) {
    String filled =
        OPTION.matcher(pattern).replaceAll(found -> name(option(table, found)).toString());
    return Words.format(filled, Stream.of(values).map(this::name).toArray());
  }

  private static Object option(String table, MatchResult found) {
    if (found.group(2) == null) {
      return Option.named(found.group(1));
    }
    Verb verb = Verb.valueOf(found.group(1).toUpperCase(Locale.ROOT));
    Answer answer =
        Option.saying(
            new Choice(verb, table, found.group(2), requireNonNullElse(found.group(3), "")), "");
    return found.group(3) == null ? answer.option() : answer;
  }

  private Object name(Object value) {
    if (value instanceof Answer answer) {
      return settings.namesFlags() ? answer.forShell() : answer.forJava();
    }
    if (value instanceof Option<?> option) {
      return settings.namesFlags() ? "--" + option.name : option.method();
    }
    return value;
  }

  public InputException error(String pattern, Object... values) {
    return new InputException(format(pattern, values));
  }

  public void note(String pattern, Object... values) {
    String text = format(pattern, values);
    notes.putIfAbsent(text, new Note(count -> text, new BitSet(), List.of()));
  }

  /**
   * Adds a line to the one note on all lines with the same fate, which shows a few of them.
   *
   * @param text words the note for a number of lines
   */
  public void remark(String fate, IntFunction<String> text, int line, Supplier<String> example) {
    Note note = notes.computeIfAbsent(fate, key -> new Note(text, new BitSet(), new ArrayList<>()));
    if (!note.lines.get(line) && note.examples.size() < EXAMPLES) {
      note.examples.add(example.get());
    }
    note.lines.set(line);
  }

  /**
   * Records a constraint that the files state, and that only {@link Option#CONSTRAINTS} turns on.
   */
  public void leaveOut(String constraint) {
    leftOut.add(constraint);
  }

  /** Tries a way to read something. If it gives null, its notes are forgotten. */
  public <T> @Nullable T attempt(Supplier<@Nullable T> way) {
    Set<String> before = Set.copyOf(notes.keySet());
    T found = way.get();
    notes.keySet().removeIf(key -> found == null && !before.contains(key));
    return found;
  }

  public List<String> notes() {
    List<String> lines =
        new ArrayList<>(
            notes.values().stream().map(note -> Words.oneLine(note.toString())).toList());
    if (!leftOut.isEmpty()) {
      // The note travels with the result, so it names the flag for whoever reads it there.
      String flag = settings.namesFlags() ? "" : ", as --constraints does";
      String all = Words.oneLine(String.join("; ", leftOut));
      lines.add(
          format(
              "%s%s. A schedule may break them; {constraints} turns them on%s",
              LEFT_OUT, all, flag));
    }
    return lines;
  }
}
