package org.forebay.sdp.internal.policy;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.Dimension;
import org.forebay.data.EndValue;
import org.forebay.data.Horizon;
import org.forebay.data.Market;
import org.forebay.data.Outflow;
import org.forebay.data.Place;
import org.forebay.data.Plant;
import org.forebay.data.Provenance;
import org.forebay.data.Reservoir;
import org.forebay.data.River;
import org.forebay.data.Series;
import org.forebay.data.Turbine;
import org.forebay.data.Unit;
import org.forebay.data.internal.tree.Node;

/** Reads what {@link CaseJson} wrote. */
public final class CaseJsonReader {
  static final String REMEDY = "The policy is damaged. Run forebay plan again.";

  private static final int MOST_TRAVEL_HOURS = 24 * 366;

  private record Origin(Place file, Map<Dimension, Unit> units) implements Provenance {
    @Override
    public Place placeOf(String key) {
      return file;
    }

    @Override
    public Place placeOf(String plant, String key) {
      return file;
    }

    @Override
    public Optional<Unit> unitOf(Dimension dimension) {
      return Optional.ofNullable(units.get(dimension));
    }
  }

  private final Horizon horizon;

  private CaseJsonReader(Horizon horizon) {
    this.horizon = horizon;
  }

  public static Case parse(String text, int days) {
    return read(Node.parseJson(text), days);
  }

  static Case read(Node root, int days) {
    ZoneId zone = zone(root.get("timezone"));
    Node start = root.get("start");
    if (Math.abs(start.date().getYear()) > 9999) {
      throw start.isNot("a date", REMEDY);
    }
    CaseJsonReader reader =
        new CaseJsonReader(start.locate(() -> Horizon.of(zone, start.date(), days)));
    Map<Dimension, Unit> units = new EnumMap<>(Dimension.class);
    for (Node symbol : root.get("display_units").items()) {
      Unit unit = symbol.locate(() -> Unit.of(symbol.text()));
      units.put(unit.dimension(), unit);
    }
    Node plants = root.get("plants");
    Node market = root.get("market");
    return new Case(
        root.get("name").text(),
        zone,
        root.get("currency").text(),
        start.date(),
        days,
        plants.locate(() -> River.of(plants.items().stream().map(reader::plant).toList())),
        reader.series(root.get("load"), Node::number),
        Optional.of(market.locate(() -> reader.market(market))),
        Optional.empty(),
        new Origin(new Place(root.place().file(), 0), units));
  }

  /** A list of exactly this many numbers. */
  static double[] numbers(Node list, int count) {
    return sized(list, count).stream().mapToDouble(Node::number).toArray();
  }

  private static List<Node> sized(Node list, int count) {
    List<Node> items = list.items();
    if (items.size() != count) {
      throw list.error(
          list.name() + " has " + items.size() + " values, not " + count + ".", REMEDY);
    }
    return items;
  }

  private static ZoneId zone(Node zone) {
    try {
      return ZoneId.of(zone.text());
    } catch (DateTimeException e) {
      throw zone.isNot("a time zone", REMEDY);
    }
  }

  private Plant plant(Node plant) {
    plant.allow(
        "name downstream travel_time inflow reservoir level tailwater turbine outflow".split(" "));
    Node travel = plant.get("travel_time");
    if (travel.wholeNumber() < 0 || travel.wholeNumber() > MOST_TRAVEL_HOURS) {
      throw travel.isNot("a travel time in hours", REMEDY);
    }
    Node turbine = plant.get("turbine").allow("max_flow", "max_power", "efficiency");
    return new Plant(
        plant.get("name").text(),
        plant.find("downstream").map(Node::text),
        travel.wholeNumber(),
        series(plant.get("inflow"), Node::number),
        plant.find("reservoir").map(this::reservoir),
        points(plant.get("level"), Curve::through),
        points(plant.get("tailwater"), Curve::through),
        turbine.locate(
            () ->
                new Turbine(
                    series(turbine.get("max_flow"), CaseJsonReader::amount),
                    series(turbine.get("max_power"), CaseJsonReader::limit),
                    points(turbine.get("efficiency"), Curve::through))),
        outflow(plant.get("outflow")));
  }

  private Reservoir reservoir(Node lake) {
    lake.allow("initial", "min", "max", "end_value", "max_drawdown");
    return new Reservoir(
        lake.get("initial").number(),
        series(lake.get("min"), Node::number),
        series(lake.get("max"), Node::number),
        points(lake.get("end_value"), EndValue::through),
        series(lake.get("max_drawdown"), CaseJsonReader::limit));
  }

  private Outflow outflow(Node rules) {
    rules.allow("min", "max", "ramp", "min_spill", "before_start", "shortfall_cost");
    return new Outflow(
        series(rules.get("min"), CaseJsonReader::amount),
        series(rules.get("max"), CaseJsonReader::limit),
        series(rules.get("ramp"), CaseJsonReader::limit),
        series(rules.get("min_spill"), CaseJsonReader::amount),
        rules.find("before_start").stream().mapToDouble(CaseJsonReader::amount).findAny(),
        rules.find("shortfall_cost").stream().mapToDouble(CaseJsonReader::amount).findAny());
  }

  private Market market(Node market) {
    market.allow(
        "price surplus_discount shortfall_premium price_impact blocks min_commitment max_commitment"
            .split(" "));
    String[] shapes =
        Arrays.stream(Market.Blocks.values()).map(CaseJson::nameOf).toArray(String[]::new);
    String shape = market.get("blocks").oneOf(shapes);
    return new Market(
        series(market.get("price"), Node::number),
        market.get("surplus_discount").number(),
        market.get("shortfall_premium").number(),
        market.get("price_impact").number(),
        Market.Blocks.valueOf(shape.toUpperCase(Locale.ROOT).replace('-', '_')),
        market.find("min_commitment").map(Node::number).orElse(Double.NEGATIVE_INFINITY),
        market.find("max_commitment").map(Node::number).orElse(Double.POSITIVE_INFINITY));
  }

  private static <T> T points(Node points, BiFunction<double[], double[], T> through) {
    double[] xs = points.allow("x", "y").get("x").numbers();
    return points.locate(() -> through.apply(xs, numbers(points.get("y"), xs.length)));
  }

  private Series series(Node series, ToDoubleFunction<Node> value) {
    return series.isList()
        ? Series.hourly(
            horizon.instant(0),
            sized(series, horizon.hours()).stream().mapToDouble(value).toArray())
        : Series.constant(value.applyAsDouble(series));
  }

  private static double limit(Node value) {
    return value.text().equals(CaseJson.UNLIMITED) ? Double.POSITIVE_INFINITY : amount(value);
  }

  private static double amount(Node value) {
    if (value.number() < 0) {
      throw value.isNot("0 or more", REMEDY);
    }
    return value.number();
  }
}
