package org.forebay.forecasting.internal.model;

import static org.forebay.forecasting.internal.Profiles.HOURS;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.forebay.data.Renewable;
import org.forebay.data.internal.tree.Node;
import org.forebay.forecasting.ForecastMethod;
import org.forebay.forecasting.ForecastOptions;
import org.forebay.forecasting.internal.daytype.TypedDays;
import org.forebay.forecasting.internal.history.Days;
import org.forebay.forecasting.internal.history.Knowledge;
import org.forebay.forecasting.markov.LagWeighting;

/**
 * A model as JSON. Analogues are the past days themselves, so the file holds them, with all that
 * was random or came from Smile. The envelopes, regressions and transitions are worked out again on
 * reading, so their code and constants are part of the format: a method that differs in any of them
 * needs a new name or a new format, beside this one. FormatOneTest notices if one changes.
 */
public final class ModelFile {
  private static final int FORMAT = 1;
  private static final String KEYS =
      "format method seed unit kind timezone next_day capacity highest latitude longitude order"
          + " day_types latest_types widening widening_with_forecast trees profiles lag_weights centroids"
          + " actual forecast next_forecast";

  static final String REMEDY = "Make the file again with forebay forecast fit.";

  private ModelFile() {}

  public static void write(FittedModel model, Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.setPrettyPrinter(
        new MinimalPrettyPrinter() {
          @Override
          public void writeObjectEntrySeparator(JsonGenerator generator) throws IOException {
            generator.writeRaw(",\n");
          }
        });
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("method", word(model.options().method()));
    json.writeStringField("seed", Long.toString(model.options().seed()));
    if (!model.unit().isEmpty()) {
      json.writeStringField("unit", model.unit());
    }
    writeSite(json, model.known());
    if (model.forecaster() instanceof BlendedForecaster blended) {
      writeLearnt(json, blended.learnt());
    } else if (model.forecaster() instanceof PublishedForecaster published) {
      json.writeNumberField("order", published.typedDays().chain().order());
      json.writeStringField("profiles", model.options().rawProfiles() ? "raw" : "clearness");
      json.writeStringField("lag_weights", word(model.options().lagWeighting()));
      json.writeArrayFieldStart("centroids");
      for (double[] centroid : published.centroids()) {
        json.writeArray(centroid, 0, centroid.length);
      }
      json.writeEndArray();
    }
    writeDays(json, "actual", model.known().actual());
    writeDays(json, "forecast", model.known().forecast());
    writeDays(json, "next_forecast", model.known().startForecast());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  public static FittedModel read(Path file) {
    Node root = Node.readJson(file);
    if (!root.isMap() || root.find("method").isEmpty()) {
      throw root.error("This is not a forecast model.", REMEDY);
    }
    root.requireFormat(FORMAT);
    root.allow(KEYS.split(" ", -1));
    String unit = root.find("unit").map(Node::text).orElse("");
    Knowledge known = readSite(root);
    ForecastMethod method = choice(root.get("method"), ForecastMethod.values());
    long seed = seed(root.get("seed"));
    int order = root.get("order").wholeNumber();
    ForecastOptions options =
        root.locate(
            () -> ForecastOptions.defaults().withMethod(method).withSeed(seed).withOrder(order));
    if (method == ForecastMethod.DEFAULT) {
      BlendedForecaster.Learnt learnt =
          new BlendedForecaster.Learnt(
              bounded(root.get("widening"), 0, Double.MAX_VALUE),
              bounded(root.get("widening_with_forecast"), 0, Double.MAX_VALUE),
              TreeFile.read(root.get("trees")),
              readTypes(root, known.actual().dates(), order));
      return new FittedModel(
          known, unit, options, new BlendedForecaster(known, options, Optional.of(learnt)));
    }
    ForecastOptions published =
        options
            .withRawProfiles(root.get("profiles").oneOf("raw", "clearness").equals("raw"))
            .withLagWeighting(choice(root.get("lag_weights"), LagWeighting.values()));
    List<double[]> centroids = root.get("centroids").items().stream().map(Node::numbers).toList();
    if (centroids.isEmpty()) {
      throw root.get("centroids").error("The model has no centroids.", REMEDY);
    }
    return new FittedModel(
        known,
        unit,
        published,
        root.locate(() -> new PublishedForecaster(known, published, Optional.of(centroids))));
  }

  private static void writeSite(JsonGenerator json, Knowledge known) throws IOException {
    json.writeStringField("kind", word(known.kind()));
    json.writeStringField("timezone", known.zone().getId());
    json.writeStringField("next_day", known.start().toString());
    json.writeNumberField(known.rated() ? "capacity" : "highest", known.ceilingMw());
    if (known.site().isPresent()) {
      json.writeNumberField("latitude", known.site().get().latitude());
      json.writeNumberField("longitude", known.site().get().longitude());
    }
  }

  private static Knowledge readSite(Node root) {
    Days actual = readDays(root.get("actual"));
    if (actual.dates().size() < Knowledge.FEWEST_DAYS) {
      throw root.get("actual").error("The model has too few days of history.", REMEDY);
    }
    return new Knowledge(
        choice(root.get("kind"), Renewable.Kind.values()),
        root.get("next_day").date(),
        zone(root.get("timezone")),
        root.find("latitude")
            .map(
                north ->
                    new Renewable.Site(
                        bounded(north, -90, 90), bounded(root.get("longitude"), -180, 180))),
        actual,
        readDays(root.get("forecast")),
        readDays(root.get("next_forecast")),
        bounded(root.find("capacity").orElseGet(() -> root.get("highest")), 0, Double.MAX_VALUE),
        root.find("capacity").isPresent());
  }

  private static void writeLearnt(JsonGenerator json, BlendedForecaster.Learnt learnt)
      throws IOException {
    TypedDays typed = learnt.typedDays();
    json.writeNumberField("order", typed.chain().order());
    json.writeFieldName("day_types");
    json.writeArray(typed.names().toArray(String[]::new), 0, typed.names().size());
    json.writeFieldName("latest_types");
    json.writeArray(
        typed.types().stream().mapToInt(Integer::intValue).toArray(), 0, typed.types().size());
    json.writeNumberField("widening", learnt.widening());
    json.writeNumberField("widening_with_forecast", learnt.guidedWidening());
    json.writeFieldName("trees");
    TreeFile.write(json, learnt.boosting());
  }

  /** The types, counted from 0, are those of the latest days of history. */
  private static TypedDays readTypes(Node root, List<LocalDate> history, int order) {
    List<String> names = root.get("day_types").items().stream().map(Node::text).toList();
    Node latest = root.get("latest_types");
    List<Integer> types = latest.items().stream().map(Node::wholeNumber).toList();
    if (types.isEmpty()
        || types.size() > history.size()
        || types.stream().anyMatch(type -> type < 0 || type >= names.size())) {
      throw latest.error("The model's day types do not match its days.", REMEDY);
    }
    return TypedDays.of(
        names, history.subList(history.size() - types.size(), history.size()), types, order);
  }

  private static void writeDays(JsonGenerator json, String name, Days days) throws IOException {
    json.writeObjectFieldStart(name);
    for (LocalDate date : days.dates()) {
      json.writeFieldName(date.toString());
      json.writeArray(days.on(date), 0, HOURS);
    }
    json.writeEndObject();
  }

  private static Days readDays(Node days) {
    NavigableMap<LocalDate, double[]> profiles = new TreeMap<>();
    days.entries()
        .forEach(
            (date, day) -> {
              double[] output = day.numbers();
              if (output.length != HOURS) {
                throw day.error(date + " has " + output.length + " values, not 24.", REMEDY);
              }
              profiles.put(date(date, day), output);
            });
    return Days.of(profiles);
  }

  private static double bounded(Node node, double least, double most) {
    if (node.number() < least || node.number() > most) {
      throw node.isNot("a possible value", REMEDY);
    }
    return node.number();
  }

  private static LocalDate date(String key, Node day) {
    try {
      return LocalDate.parse(key);
    } catch (DateTimeException e) {
      throw day.error(key + " is not a date.", REMEDY);
    }
  }

  private static long seed(Node node) {
    try {
      return Long.parseLong(node.text());
    } catch (NumberFormatException e) {
      throw node.isNot("a whole number", REMEDY);
    }
  }

  private static ZoneId zone(Node node) {
    try {
      return ZoneId.of(node.text());
    } catch (DateTimeException e) {
      throw node.isNot("a time zone", REMEDY);
    }
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static <T extends Enum<T>> T choice(Node node, T[] values) {
    List<String> words = Arrays.stream(values).map(ModelFile::word).toList();
    return values[words.indexOf(node.oneOf(words.toArray(String[]::new)))];
  }
}
