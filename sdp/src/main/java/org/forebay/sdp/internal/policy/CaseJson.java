package org.forebay.sdp.internal.policy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.forebay.data.Case;
import org.forebay.data.Dimension;
import org.forebay.data.Horizon;
import org.forebay.data.Market;
import org.forebay.data.Outflow;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import org.forebay.data.Series;
import org.forebay.data.Turbine;
import org.forebay.data.Unit;

/**
 * Writes a case to the last bit, in internal units and without its renewable. A series becomes one
 * number if it is constant over the horizon, and else a number for each hour.
 */
public final class CaseJson {
  /** JSON has no infinity. */
  static final String UNLIMITED = "unlimited";

  private final JsonGenerator json;
  private final Horizon horizon;

  private CaseJson(JsonGenerator json, Horizon horizon) {
    this.json = json;
    this.horizon = horizon;
  }

  /** The case as an object of its own, for {@link CaseJsonReader#parse}. */
  public static String text(Case source) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      write(source, json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Adds the case's fields to the object that is open. */
  static void write(Case source, JsonGenerator json) throws IOException {
    CaseJson writer = new CaseJson(json, source.horizon());
    json.writeStringField("name", source.name());
    json.writeStringField("timezone", source.zone().getId());
    json.writeStringField("currency", source.currency());
    json.writeStringField("start", source.start().toString());
    json.writeArrayFieldStart("display_units");
    for (Dimension dimension : Dimension.values()) {
      Optional<Unit> unit = source.provenance().unitOf(dimension);
      if (unit.isPresent()) {
        json.writeString(unit.get().symbol());
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("plants");
    for (Plant plant : source.river().plants()) {
      writer.plant(plant);
    }
    json.writeEndArray();
    writer.series("load", source.loadMw());
    writer.market(source.market().orElseThrow());
  }

  static void numbers(JsonGenerator json, String name, double[] numbers) throws IOException {
    json.writeFieldName(name);
    json.writeArray(numbers, 0, numbers.length);
  }

  private void plant(Plant plant) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", plant.name());
    if (plant.downstream().isPresent()) {
      json.writeStringField("downstream", plant.downstream().get());
    }
    json.writeNumberField("travel_time", plant.travelHours());
    series("inflow", plant.inflowM3s());
    if (plant.reservoir().isPresent()) {
      reservoir(plant.reservoir().get());
    }
    points("level", plant.level().xs(), plant.level().ys());
    points("tailwater", plant.tailwater().xs(), plant.tailwater().ys());
    Turbine turbine = plant.turbine();
    json.writeObjectFieldStart("turbine");
    series("max_flow", turbine.maxFlowM3s());
    series("max_power", turbine.maxPowerMw());
    points("efficiency", turbine.efficiency().xs(), turbine.efficiency().ys());
    json.writeEndObject();
    outflow(plant.outflow());
    json.writeEndObject();
  }

  private void reservoir(Reservoir lake) throws IOException {
    json.writeObjectFieldStart("reservoir");
    json.writeNumberField("initial", lake.initialHm3());
    series("min", lake.minHm3());
    series("max", lake.maxHm3());
    points("end_value", lake.endValue().storages(), lake.endValue().marginals());
    series("max_drawdown", lake.maxDrawdownM());
    json.writeEndObject();
  }

  private void outflow(Outflow rules) throws IOException {
    json.writeObjectFieldStart("outflow");
    series("min", rules.minM3s());
    series("max", rules.maxM3s());
    series("ramp", rules.rampM3s());
    series("min_spill", rules.minSpillM3s());
    ifFinite("before_start", rules.beforeStartM3s().orElse(Double.NaN));
    ifFinite("shortfall_cost", rules.shortfallCostPerHm3().orElse(Double.NaN));
    json.writeEndObject();
  }

  private void market(Market market) throws IOException {
    json.writeObjectFieldStart("market");
    series("price", market.pricePerMwh());
    json.writeNumberField("surplus_discount", market.surplusDiscount());
    json.writeNumberField("shortfall_premium", market.shortfallPremium());
    json.writeNumberField("price_impact", market.priceImpact());
    json.writeStringField("blocks", nameOf(market.blocks()));
    ifFinite("min_commitment", market.minCommitmentMw());
    ifFinite("max_commitment", market.maxCommitmentMw());
    json.writeEndObject();
  }

  static String nameOf(Market.Blocks blocks) {
    return blocks.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void ifFinite(String name, double number) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumberField(name, number);
    }
  }

  private void points(String name, double[] xs, double[] ys) throws IOException {
    json.writeObjectFieldStart(name);
    numbers(json, "x", xs);
    numbers(json, "y", ys);
    json.writeEndObject();
  }

  private void series(String name, Series series) throws IOException {
    double[] values = series.over(horizon);
    json.writeFieldName(name);
    if (Arrays.stream(values).allMatch(value -> Double.compare(value, values[0]) == 0)) {
      value(values[0]);
      return;
    }
    json.writeStartArray();
    for (double value : values) {
      value(value);
    }
    json.writeEndArray();
  }

  private void value(double value) throws IOException {
    if (value == Double.POSITIVE_INFINITY) {
      json.writeString(UNLIMITED);
    } else {
      json.writeNumber(value);
    }
  }
}
