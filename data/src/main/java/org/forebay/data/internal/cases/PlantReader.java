package org.forebay.data.internal.cases;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.forebay.data.Curve;
import org.forebay.data.Dimension;
import org.forebay.data.Outflow;
import org.forebay.data.Plant;
import org.forebay.data.Progress;
import org.forebay.data.Reservoir;
import org.forebay.data.Series;
import org.forebay.data.Turbine;
import org.forebay.data.internal.text.Limits;
import org.forebay.data.internal.tree.Node;

/** Reads one entry of {@code plants}. */
final class PlantReader {

  private final Quantities quantities;
  private final SeriesSpecs specs;
  private final Curves curves;
  private final Progress progress;

  PlantReader(Quantities quantities, SeriesSpecs specs, Progress progress) {
    this.quantities = quantities;
    this.specs = specs;
    this.curves = new Curves(quantities);
    this.progress = progress;
  }

  Plant read(Node plant) {
    plant.allow(
        "name",
        "downstream",
        "travel_time",
        "inflow",
        "reservoir",
        "forebay",
        "tailwater",
        "turbine",
        "outflow");
    String name = plant.get("name").text().strip();
    if (name.isEmpty()) {
      throw plant.get("name").error("A plant's name is blank.", "Give it one.");
    }
    Optional<Node> lake = plant.find("reservoir");
    if (lake.isPresent() == plant.find("forebay").isPresent()) {
      throw plant
          .find("forebay")
          .orElse(plant)
          .error(
              name
                  + (lake.isPresent() ? " has both reservoir and" : " has neither reservoir nor")
                  + " forebay.",
              "Give reservoir if it stores water, or else forebay, its fixed level.");
    }
    Series inflow =
        plant.find("inflow").map(spec -> specs.series(spec, Dimension.FLOW)).orElse(Series.ZERO);
    lake.ifPresent(
        spec -> spec.allow("initial", "min", "max", "level", "end_value", "max_drawdown"));
    Curve level =
        lake.map(spec -> curves.level(spec.get("level"), Dimension.VOLUME))
            .orElseGet(
                () -> Curve.constant(quantities.value(plant.get("forebay"), Dimension.LENGTH)));
    Optional<Reservoir> reservoir =
        lake.map(new ReservoirReader(quantities, specs, progress, level)::read);
    Curve tailwater =
        plant
            .find("tailwater")
            .map(spec -> curves.level(spec, Dimension.FLOW))
            .orElse(Curve.constant(0));
    if (level.at(reservoir.map(Reservoir::initialHm3).orElse(0.0)) < tailwater.at(0)) {
      throw plant
          .find("tailwater")
          .orElse(plant)
          .error(
              "The tailwater of " + name + " stands above the level behind the dam.",
              "Give both from the same datum, and check their units.");
    }
    Turbine turbine = turbine(plant.get("turbine"));
    Outflow outflow = plant.find("outflow").map(this::outflow).orElse(Outflow.FREE);
    return new Plant(
        name,
        plant.find("downstream").map(below -> below.text().strip()),
        plant.find("travel_time").map(spec -> travelHours(plant, spec, outflow)).orElse(0),
        inflow,
        reservoir,
        level,
        tailwater,
        turbine,
        outflow);
  }

  private int travelHours(Node plant, Node spec, Outflow outflow) {
    double hours = quantities.nonNegative(spec, Dimension.DURATION);
    if (Math.abs(hours - Math.rint(hours)) > 1e-9 || hours > Limits.TRAVEL_HOURS) {
      throw spec.isNot("a whole number of hours within a year", "Round it to the nearest hour.");
    }
    if (hours > 0 && plant.find("downstream").isEmpty()) {
      progress.warn(spec.place().prefix() + "travel_time has no effect without downstream.");
      return 0;
    }
    if (hours > 0 && outflow.beforeStartM3s().isEmpty()) {
      progress.warn(
          spec.place().prefix()
              + "No water from "
              + plant.get("name").text()
              + " arrives in the first "
              + spec.text()
              + ". Give outflow.before_start for the water that is already under way.");
    }
    return (int) Math.rint(hours);
  }

  private Turbine turbine(Node turbine) {
    turbine.allow("max_flow", "max_power", "efficiency");
    Series maxFlow = specs.limit(turbine.get("max_flow"), Dimension.FLOW);
    Series maxPower = limit(turbine, "max_power", Dimension.POWER, Series.UNLIMITED);
    Node spec = turbine.get("efficiency");
    Curve efficiency = curves.efficiency(spec);
    return spec.locate(() -> new Turbine(maxFlow, maxPower, efficiency));
  }

  private Outflow outflow(Node rules) {
    rules.allow("min", "max", "ramp", "min_spill", "before_start", "shortfall_cost");
    Outflow capped =
        new Outflow(
            Series.ZERO,
            limit(rules, "max", Dimension.FLOW, Series.UNLIMITED),
            limit(rules, "ramp", Dimension.RAMP, Series.UNLIMITED),
            Series.ZERO,
            optional(rules, "before_start", Dimension.FLOW),
            optional(rules, "shortfall_cost", Dimension.WATER_VALUE));
    return floor(
        rules, "min_spill", floor(rules, "min", capped, Outflow::withMin), Outflow::withMinSpill);
  }

  /** Adds one minimum at a time, so that a refusal has that one's line. */
  private Outflow floor(
      Node rules, String key, Outflow others, BiFunction<Outflow, Series, Outflow> with) {
    return rules
        .find(key)
        .map(
            spec ->
                spec.named("").locate(() -> with.apply(others, specs.limit(spec, Dimension.FLOW))))
        .orElse(others);
  }

  private Series limit(Node parent, String key, Dimension dimension, Series absent) {
    return parent.find(key).map(spec -> specs.limit(spec, dimension)).orElse(absent);
  }

  private OptionalDouble optional(Node parent, String key, Dimension dimension) {
    return parent.find(key).stream()
        .mapToDouble(spec -> quantities.nonNegative(spec, dimension))
        .findFirst();
  }
}
