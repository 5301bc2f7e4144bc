package io.offpeak.io.internal.file;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.offpeak.io.InputException;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Nearest;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of JSON. It streams, within the limits, and a fault names the line and the path,
 * as {@code jobs[2].modes[0].rate}. Each method reads the value that the parser is at.
 */
public final class JsonIn {
  /** A cost has the digits of a rate, a price and the cost factor together. */
  private static final int MOST_DIGITS = 400;

  /** Reads the value that the parser is at. */
  @FunctionalInterface
  public interface Value<T> {
    T read(JsonIn in) throws IOException;
  }

  /**
   * A field of an object.
   *
   * @param shape if not null, a field of this name with any other value is not this one
   */
  public record Field<T>(String name, Value<T> value, @Nullable JsonToken shape) {
    public Field(String name, Value<T> value) {
      this(name, value, null);
    }
  }

  public final JsonParser parser;
  private final String file;

  /** Whether a person wrote the file, and may use comments, any case, and numbers in quotes. */
  private final boolean byHand;

  private JsonIn(String file, JsonParser parser, boolean byHand) {
    this.file = file;
    this.parser = parser;
    this.byHand = byHand;
  }

  /** Reads a file that a person may have written. The parser starts at its first value. */
  public static <T> T lenient(TextFile file, Value<T> whole) {
    JsonFactory factory =
        limited(Limits.MAX_DIGITS)
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();
    return read(file.name(), () -> factory.createParser(file.open()), true, whole);
  }

  /** Reads a file that Offpeak wrote, of any size, and that others must read alike. */
  public static <T> T strict(Path file, Value<T> whole) {
    JsonFactory factory =
        limited(MOST_DIGITS).enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    return read(
        file.toString(), () -> factory.createParser(Files.newInputStream(file)), false, whole);
  }

  private static JsonFactoryBuilder limited(int digits) {
    return new JsonFactoryBuilder()
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(Limits.MAX_NESTING)
                .maxNumberLength(digits)
                .maxStringLength(Limits.MAX_ROW_LENGTH)
                .maxNameLength(Limits.MAX_NAME_LENGTH)
                .build());
  }

  private interface Entry {
    void read(JsonIn in) throws IOException;
  }

  private interface Opener {
    JsonParser open() throws IOException;
  }

  private static <T> T read(String file, Opener opener, boolean byHand, Value<T> whole) {
    try (JsonParser parser = opener.open()) {
      if (parser.nextToken() == null) {
        throw Words.error("%s: the file is empty; save or download it again", file);
      }
      JsonIn in = new JsonIn(file, parser, byHand);
      T value = whole.read(in);
      if (parser.nextToken() != null) {
        throw in.fault("more follows the end of the JSON; keep one object to a file");
      }
      return value;
    } catch (StreamConstraintsException e) {
      throw new InputException(
          Words.format(
              "%s: past the limits of JSON input (%d levels of nesting, %d digits in a number, %d characters in a key, %,d in a string); check that it is the right file",
              file,
              Limits.MAX_NESTING,
              Limits.MAX_DIGITS,
              Limits.MAX_NAME_LENGTH,
              Limits.MAX_ROW_LENGTH),
          e);
    } catch (JsonEOFException e) {
      throw new InputException(file + ": the JSON is cut off; save or download the file again", e);
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().split(": |\\R| \\(for ", 2)[0];
      throw new InputException(
          place(file, e.getLocation())
              + ": not valid JSON, "
              + Words.quote(cause)
              + "; correct it there",
          e);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** The values of an object that has been read. A field that is null counts as left out. */
  public final class Fields {
    /** Maps the name of each field that is not known to its place. */
    public final Map<String, String> unknown = new LinkedHashMap<>();

    private final List<Field<?>> known;
    private final @Nullable Object[] values;
    private long given;

    private Fields(List<Field<?>> known) {
      this.known = known;
      values = new Object[known.size()];
    }

    @SuppressWarnings("unchecked") // The field's own reader made the value.
    public <T> @Nullable T get(Field<T> field) {
      int index = indexOf(field.name());
      return index < 0 ? null : (T) values[index];
    }

    public <T> T or(Field<T> field, T otherwise) {
      return requireNonNullElse(get(field), otherwise);
    }

    /** Tells whether a field stands there, even as null. */
    public boolean has(Field<?> field) {
      return (given >> indexOf(field.name()) & 1) != 0;
    }

    public <T> T require(Field<T> field) {
      T value = get(field);
      if (value == null) {
        throw fault(
            "\"%s\" is missing%s; add it",
            field.name(), unknown.isEmpty() ? "" : " among " + Words.quoteAll(unknown.keySet()));
      }
      return value;
    }

    /** Refuses a field that is not known, since a misspelt one would drop a constraint. */
    public Fields refuseUnknown() {
      unknown.forEach(
          (name, place) -> {
            if (indexOf(name) < 0) {
              throw Words.error(
                  "%s: there is no field %q; %s",
                  place,
                  name,
                  Nearest.remedy(
                      name, known.stream().map(Field::name).toList(), "remove it, or use one of"));
            }
          });
      return this;
    }

    private int indexOf(String name) {
      for (int index = 0; index < known.size(); index++) {
        String own = known.get(index).name();
        if (own.equals(name) || (byHand && own.equalsIgnoreCase(Words.trim(name)))) {
          return index;
        }
      }
      return -1;
    }
  }

  /** Reads an object that has only these fields. */
  public Fields object(Field<?>... known) throws IOException {
    return objectWith(List.of(known)).refuseUnknown();
  }

  /** Reads these fields of an object, and passes over the others. */
  public Fields objectWith(List<Field<?>> known) throws IOException {
    expect(parser.currentToken() == JsonToken.START_OBJECT, "an object in curly brackets");
    Fields fields = new Fields(known);
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      int index = fields.indexOf(name);
      String place = index < 0 ? place() : "";
      JsonToken token = parser.nextToken();
      JsonToken shape = index < 0 || !byHand ? null : known.get(index).shape();
      if (index < 0 || (shape != null && token != shape && token != JsonToken.VALUE_NULL)) {
        if (fields.unknown.size() < Limits.MAX_COLUMNS) {
          fields.unknown.put(name, place);
        }
        parser.skipChildren();
      } else if (fields.has(known.get(index))) {
        throw fault("it is given twice; keep one");
      } else {
        fields.given |= 1L << index;
        fields.values[index] =
            token == JsonToken.VALUE_NULL ? null : known.get(index).value().read(this);
      }
    }
    return fields;
  }

  public <T> List<T> list(int limit, String things, Value<T> entry) throws IOException {
    List<T> entries = new ArrayList<>();
    each(limit, things, in -> entries.add(entry.read(in)));
    return entries;
  }

  /** Reads a list without boxing, since schedules make up nearly all of a large result. */
  public int[] wholes(int limit) throws IOException {
    IntArrayList entries = new IntArrayList();
    each(limit, "whole numbers", in -> entries.add(whole()));
    return entries.toIntArray();
  }

  private void each(int limit, String things, Entry entry) throws IOException {
    expect(
        parser.currentToken() == JsonToken.START_ARRAY,
        "a list of " + things + " in square brackets");
    for (long count = 1; parser.nextToken() != JsonToken.END_ARRAY; count++) {
      require(count, limit, things, "give fewer");
      entry.read(this);
    }
  }

  public void require(long count, int limit, String things, String remedy) {
    if (count > limit) {
      Limits.require(place(), count, limit, things, remedy);
    }
  }

  /** Passes over a value. */
  public boolean skip() throws IOException {
    parser.skipChildren();
    return true;
  }

  public String text() throws IOException {
    JsonToken token = parser.currentToken();
    expect(
        token == JsonToken.VALUE_STRING || (byHand && token.isScalarValue()),
        "a text in quotation marks");
    return parser.getText();
  }

  public boolean truth() throws IOException {
    expect(parser.currentToken().isBoolean(), "true or false");
    return parser.getBooleanValue();
  }

  /** Reads a number within the limits of input. */
  public BigDecimal number() throws IOException {
    JsonToken token = parser.currentToken();
    expect(token.isNumeric() || (byHand && token == JsonToken.VALUE_STRING), "a number");
    return Numbers.parse(Words.trim(parser.getText()), this::place);
  }

  /** Reads a number that may be the product of several others. */
  public BigDecimal product() throws IOException {
    expect(
        parser.currentToken().isNumeric() && !parser.getText().matches("(?i).*e[-+]?\\d{4,}"),
        "a number of ordinary size");
    expect(Math.abs(parser.getDecimalValue().scale()) <= MOST_DIGITS, "a number of ordinary size");
    return parser.getDecimalValue();
  }

  public long wholeLong() throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
      return parser.getLongValue();
    }
    BigDecimal value = product();
    expect(
        Numbers.isWhole(value) && value.toBigInteger().bitLength() < Long.SIZE,
        "a whole number of 64 bits");
    return value.longValueExact();
  }

  public int whole() throws IOException {
    boolean isPlain =
        parser.currentToken() == JsonToken.VALUE_NUMBER_INT
            && parser.getNumberType() == JsonParser.NumberType.INT;
    return isPlain ? parser.getIntValue() : whole(Integer.MIN_VALUE, "a whole number");
  }

  /** Reads a whole number of 32 bits that is at least {@code least}. */
  public int whole(int least, String what) throws IOException {
    BigDecimal value = parser.currentToken().isNumeric() ? number() : null;
    if (value == null
        || !Numbers.isWhole(value)
        || value.doubleValue() < least
        || value.doubleValue() > Integer.MAX_VALUE) {
      throw wrong(Words.format("%s, from %,d to %,d", what, least, Integer.MAX_VALUE));
    }
    return value.intValueExact();
  }

  /** Refuses the value at hand unless it is what was expected. */
  public void expect(boolean holds, String expected) throws IOException {
    if (!holds) {
      throw wrong(expected);
    }
  }

  private InputException wrong(String expected) throws IOException {
    String found =
        switch (parser.currentToken()) {
          case START_OBJECT -> "an object";
          case START_ARRAY -> "a list";
          case VALUE_STRING -> Words.quote(parser.getText());
          default -> parser.getText();
        };
    return fault("this is %s; give %s", found, expected);
  }

  public InputException fault(String pattern, Object... values) {
    return new InputException(place() + ": " + Words.format(pattern, values));
  }

  public String place() {
    StringBuilder path = new StringBuilder();
    for (JsonStreamContext at = parser.getParsingContext(); at != null; at = at.getParent()) {
      if (at.inArray() && at.hasCurrentIndex()) {
        path.insert(0, "[" + at.getCurrentIndex() + "]");
      } else if (at.hasCurrentName()) {
        path.insert(0, "." + Words.quote(at.getCurrentName()).replace("\"", ""));
      }
    }
    return place(file, parser.currentTokenLocation())
        + (path.isEmpty() ? "" : ", " + path.substring(1));
  }

  private static String place(String file, @Nullable JsonLocation at) {
    return at == null ? file : file + ", line " + at.getLineNr() + ", column " + at.getColumnNr();
  }
}
