package io.offpeak.io.internal.instance;

import com.fasterxml.jackson.core.JsonToken;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import io.offpeak.io.internal.text.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads an instance's "site". */
final class SiteJson {
  private static final Field<List<BigDecimal>> LOAD = series("load", JsonIn::number);
  private static final Field<List<BigDecimal>> GENERATION = series("generation", JsonIn::number);
  private static final Field<List<BigDecimal>> SELL_PRICES = series("sellPrices", JsonIn::number);
  private static final Field<List<Optional<BigDecimal>>> LIMIT =
      series(
          "limit",
          in ->
              in.parser.currentToken() == JsonToken.VALUE_NULL
                  ? Optional.empty()
                  : Optional.of(in.number()));
  private static final Field<BigDecimal> PRICE = new Field<>("price", SiteJson::amount);
  private static final Field<BigDecimal> PAID = new Field<>("paid", SiteJson::amount);
  private static final Field<List<Span>> SPANS =
      new Field<>("spans", in -> in.list(Limits.MAX_SLOTS / 10, "spans", ShopJson::span));
  private static final Field<List<StatedSite.Charge>> CHARGES =
      new Field<>(
          "peakCharges", in -> in.list(Site.MAX_PEAK_CHARGES, "peak charges", SiteJson::charge));

  private SiteJson() {}

  static StatedSite read(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.object(LOAD, GENERATION, SELL_PRICES, LIMIT, CHARGES);
    List<@Nullable BigDecimal> limit = new ArrayList<>();
    fields.or(LIMIT, List.of(Optional.empty())).forEach(most -> limit.add(most.orElse(null)));
    return new StatedSite(
        fields.or(LOAD, StatedSite.ZERO),
        fields.or(GENERATION, StatedSite.ZERO),
        fields.or(SELL_PRICES, StatedSite.ZERO),
        limit,
        fields.or(CHARGES, List.of()));
  }

  private static <T> Field<List<T>> series(String name, JsonIn.Value<T> value) {
    return new Field<>(
        name,
        in ->
            in.parser.currentToken() == JsonToken.START_ARRAY
                ? in.list(Limits.MAX_SLOTS, "values", value)
                : List.of(value.read(in)));
  }

  private static StatedSite.Charge charge(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.object(PRICE, PAID, SPANS);
    return new StatedSite.Charge(
        fields.require(PRICE),
        fields.or(PAID, BigDecimal.ZERO),
        fields.or(SPANS, StatedSite.ALL_SLOTS));
  }

  private static BigDecimal amount(JsonIn in) throws IOException {
    in.expect(in.number().signum() >= 0, "zero or more");
    return in.number();
  }
}
