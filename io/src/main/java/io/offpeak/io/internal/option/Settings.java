package io.offpeak.io.internal.option;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that were given, in their order. Immutable.
 *
 * @param namesFlags whether messages name flags, and not the library's methods
 */
public record Settings(List<Setting> all, boolean namesFlags) {
  public static final Settings NONE = new Settings(List.of(), false);

  /** One value of one option. */
  public record Setting(Option<?> option, Object value) {}

  /** Replaces an option's values with this one, or with none. */
  public <T> Settings with(Option<T> option, @Nullable T value) {
    return value == null ? without(option) : without(option).plus(option, value);
  }

  /** Takes a value as the command line spells it. It adds to an option that repeats. */
  public Settings withText(Option<?> option, String text) {
    Object value = option.parser.apply(text);
    Settings earlier = option.is(Option.Trait.REPEATS) ? this : without(option);
    return value.equals(false) ? earlier : earlier.plus(option, value);
  }

  public Settings without(Option<?> option) {
    return new Settings(
        all.stream().filter(one -> !one.option().equals(option)).toList(), namesFlags);
  }

  private Settings plus(Option<?> option, Object value) {
    return new Settings(
        Stream.concat(all.stream(), Stream.of(new Setting(option, value))).toList(), namesFlags);
  }

  @SuppressWarnings("unchecked") // A value is stored only under an option of its type.
  public <T> @Nullable T get(Option<T> option) {
    for (Setting one : all) {
      if (one.option().equals(option)) {
        return (T) one.value();
      }
    }
    return null;
  }

  /** Returns what the general flags and their synonyms say. */
  public List<Choice> choices() {
    return all.stream()
        .map(Setting::value)
        .filter(Choice.class::isInstance)
        .map(Choice.class::cast)
        .toList();
  }
}
