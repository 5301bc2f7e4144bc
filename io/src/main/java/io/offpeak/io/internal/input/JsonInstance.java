package io.offpeak.io.internal.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.offpeak.io.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads an object of durations, rates and prices, alone or as the "instance" of a result. */
final class JsonInstance {
  private static final String SHAPE =
      "an instance looks like {\"durations\": [2, 4], \"rates\": [1, 3], \"prices\": [6, 5, 2, 2]}";
  private static final Map<String, Integer> ARRAY_LIMITS =
      Map.of(
          "durations", Limits.MAX_JOBS, "rates", Limits.MAX_MACHINES, "prices", Limits.MAX_SLOTS);

  private final TextFile file;
  private final JsonParser parser;
  private final Map<String, List<BigDecimal>> arrays = new HashMap<>();
  private final Set<String> ignored = new TreeSet<>();
  private BigDecimal costFactor = BigDecimal.ONE;
  private boolean isResult;

  private JsonInstance(TextFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  static ProblemBuilder read(TextFile file, Consumer<String> notes) {
    return Json.read(file, parser -> new JsonInstance(file, parser).readAll(notes));
  }

  private ProblemBuilder readAll(Consumer<String> notes) throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw new InputException(file.name() + ": this is no instance; " + SHAPE);
    }
    readObject();
    if (parser.nextToken() != null) {
      throw new InputException(here() + ": more follows the instance; keep one to a file");
    }
    int[] durations = array("durations").stream().mapToInt(BigDecimal::intValueExact).toArray();
    ProblemBuilder builder =
        new ProblemBuilder(file.name(), durations, array("rates"), array("prices"));
    if (isResult) {
      notes.accept(
          file.name() + ": took the result's numbers and costFactor, without names or clock times");
    } else if (!ignored.isEmpty()) {
      notes.accept(file.name() + ": ignored " + Words.quoteAll(ignored));
    }
    return builder.costFactor(costFactor);
  }

  private void readObject() throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      String key = Words.trim(name).toLowerCase(Locale.ROOT);
      JsonToken value = parser.nextToken();
      Integer limit = ARRAY_LIMITS.get(key);
      if (limit != null) {
        if (arrays.put(key, readArray(key, limit)) != null) {
          throw new InputException(here() + ": \"" + key + "\" is given twice; keep one");
        }
      } else if (key.equals("instance") && value == JsonToken.START_OBJECT) {
        isResult = true;
        readObject();
      } else if (key.equals("costfactor")) {
        costFactor = Numbers.parse(parser.getText(), this::here);
      } else {
        if (!key.equals("format") && ignored.size() < Limits.MAX_COLUMNS) {
          ignored.add(name);
        }
        parser.skipChildren();
      }
    }
  }

  private List<BigDecimal> readArray(String key, int limit) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw new InputException(here() + ": \"" + key + "\" is not a list; " + SHAPE);
    }
    List<BigDecimal> values = new ArrayList<>();
    Supplier<String> place = () -> here() + ", " + key + "[" + values.size() + "]";
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Limits.require(file.name(), values.size() + 1L, limit, key, "plan less at a time");
      BigDecimal value = Numbers.parse(Words.trim(parser.getText()), place);
      values.add(
          switch (key) {
            case "durations" -> BigDecimal.valueOf(Numbers.slots(value, place));
            case "rates" -> Numbers.rate(value, place);
            default -> value;
          });
    }
    return values;
  }

  private List<BigDecimal> array(String key) {
    List<BigDecimal> values = arrays.get(key);
    if (values == null) {
      throw new InputException(
          Words.format(
              "%s: \"%s\" is missing%s; %s",
              file.name(),
              key,
              ignored.isEmpty() ? "" : " among " + Words.quoteAll(ignored),
              SHAPE));
    }
    return values;
  }

  private String here() {
    return Json.place(file, parser.currentTokenLocation());
  }
}
