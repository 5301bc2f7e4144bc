package io.offpeak.io.internal.instance;

import com.fasterxml.jackson.core.JsonToken;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an instance, plain or a shop, alone or as the "instance" of a result. */
public final class JsonInstance {
  private static final Field<Boolean> FORMAT = new Field<>("format", JsonIn::skip);

  private JsonInstance() {}

  /** Reads a file, and hands what it states to {@code finish}. */
  public static Problem read(
      TextFile file, Dialogue dialogue, BiFunction<StatedProblem, Labels, Problem> finish) {
    Set<String> names = JsonIn.lenient(file, JsonInstance::fieldNames);
    // A file with "durations" is plain, whatever else it has: "jobs" may be just their number.
    boolean isPlain = names.contains("durations");
    if (!isPlain && names.contains("energycosts")) {
      return finish.apply(
          JsonIn.lenient(file, in -> new PowerStatesJson(file.name()).read(in, dialogue)),
          Labels.NONE);
    }
    boolean isShop = !isPlain && (names.contains("jobs") || names.contains("machines"));
    ShopJson lists = new ShopJson();
    List<Field<?>> own = isShop ? lists.shopFields : lists.plainFields;
    Field<JsonIn.Fields> inner =
        new Field<>(
            "instance",
            in -> in.objectWith(Stream.concat(own.stream(), Stream.of(FORMAT)).toList()),
            JsonToken.START_OBJECT);
    List<Field<?>> all =
        Stream.of(own, Labels.FIELDS, List.<Field<?>>of(FORMAT, inner))
            .flatMap(List::stream)
            .toList();
    JsonIn.Fields outer = JsonIn.lenient(file, in -> in.objectWith(all));
    JsonIn.Fields fields = outer.or(inner, outer);
    StatedProblem stated = lists.problem(file.name(), isShop ? fields.refuseUnknown() : fields);
    if (!isShop
        && fields.unknown.keySet().stream().anyMatch("site"::equalsIgnoreCase)
        && JsonIn.lenient(file, JsonInstance::hasSite)) {
      throw Words.error(
          "%s: a \"site\" needs \"jobs\" and \"machines\" in place of \"durations\" and \"rates\"; write the instance as a shop",
          file.name());
    }
    outer.or(Labels.NOTES, List.of()).forEach(note -> dialogue.note("%s", note));
    if (!fields.unknown.isEmpty()) {
      dialogue.note("%s: ignored %q", file.name(), fields.unknown.keySet());
    }
    return finish.apply(stated, Labels.of(outer, lists.names()));
  }

  /** A site that is only a name is a remark. */
  private static boolean hasSite(JsonIn in) throws IOException {
    Field<Boolean> site = new Field<>("site", JsonIn::skip, JsonToken.START_OBJECT);
    return in.objectWith(List.of(site)).or(site, false);
  }

  /** Returns the names of the file's fields and of its instance's, in lower case. */
  private static Set<String> fieldNames(JsonIn in) throws IOException {
    in.expect(
        in.parser.currentToken() == JsonToken.START_OBJECT,
        "an instance like {\"durations\": [2, 4], \"rates\": [1, 3], \"prices\": [6, 5, 2, 2]}");
    Field<Set<String>> inner =
        new Field<>("instance", JsonInstance::fieldNames, JsonToken.START_OBJECT);
    JsonIn.Fields fields = in.objectWith(List.of(inner));
    return Stream.concat(fields.unknown.keySet().stream(), fields.or(inner, Set.of()).stream())
        .map(name -> Words.trim(name).toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }
}
