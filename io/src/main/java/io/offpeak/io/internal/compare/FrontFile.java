package io.offpeak.io.internal.compare;

import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Settings;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The numbers in another solver's front, as written and not yet held against an instance.
 *
 * @param sets the blocks of rows that blank lines or comments set apart; none is empty
 * @param assumed whether nothing but custom says that the makespan comes first
 */
public record FrontFile(List<List<Row>> sets, FrontColumns columns, boolean assumed) {
  /** A point and its line in the file. */
  public record Row(int line, BigDecimal makespan, BigDecimal cost) {
    public Row swapped() {
      return new Row(line, /* makespan= */ cost, /* cost= */ makespan);
    }
  }

  /**
   * Reads a file, taking the given columns if there are any.
   *
   * @throws io.offpeak.io.InputException if it holds no point, or a line that is not one
   */
  public static FrontFile read(Path path, @Nullable FrontColumns given, Consumer<String> notes) {
    // Only numbers and ASCII names are read, so a guessed code page is not worth a note.
    return new FrontParser(
            TextFile.read(path, new Dialogue(new Settings(List.of(), true))), given, notes)
        .parse();
  }
}
