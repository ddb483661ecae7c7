package org.forebay.data;

import java.util.Optional;
import org.forebay.data.internal.text.Limits;

/**
 * One dam with its power house.
 *
 * @param name unique in its river
 * @param downstream the name of the plant that its outflow reaches next
 * @param travelHours how long the outflow takes to get there
 * @param inflowM3s what joins the river here, apart from the outflow of the plants above
 * @param reservoir empty for a plant that stores nothing
 * @param level the forebay's level in m over storage in hm3; constant without a reservoir
 * @param tailwater the level below the dam in m, over outflow in m3/s
 */
public record Plant(
    String name,
    Optional<String> downstream,
    int travelHours,
    Series inflowM3s,
    Optional<Reservoir> reservoir,
    Curve level,
    Curve tailwater,
    Turbine turbine,
    Outflow outflow) {

  /** The power of 1 m3/s that falls 1 m, in MW. */
  public static final double MW_PER_M3S_M = 0.00981;

  /** The volume of 1 m3/s over an hour, in hm3. */
  public static final double HM3_PER_M3S_HOUR = 0.0036;

  public Plant {
    if (name.isBlank()) {
      throw new InputException("A plant's name is blank.", "Give it one.");
    }
    if (travelHours < 0 || travelHours > Limits.TRAVEL_HOURS) {
      throw new InputException(
          "The travel time from " + name + " is " + travelHours + " hours.",
          "Give 0 or more, within a year.");
    }
    if (reservoir.isEmpty() && !level.isConstant()) {
      throw new InputException(
          name + " stores nothing, but its level varies.",
          "Give it a reservoir, or a constant level.");
    }
    Require.finite("The inflow of " + name, inflowM3s);
    Require.neverFalls("The level of " + name, level);
    Require.neverFalls("The tailwater of " + name, tailwater);
  }

  /** A plant with a fixed forebay level, and so far no inflow, tailwater, rule or neighbour. */
  public static Plant runOfRiver(String name, double forebayM, Turbine turbine) {
    return new Plant(
        name,
        Optional.empty(),
        0,
        Series.ZERO,
        Optional.empty(),
        Curve.constant(forebayM),
        Curve.constant(0),
        turbine,
        Outflow.FREE);
  }

  /**
   * A plant with a lake, and so far no inflow, tailwater, rule or neighbour.
   *
   * @param level in m over storage in hm3, from the same datum as the tailwater
   */
  public static Plant withLake(String name, Reservoir reservoir, Curve level, Turbine turbine) {
    return new Plant(
        name,
        Optional.empty(),
        0,
        Series.ZERO,
        Optional.of(reservoir),
        level,
        Curve.constant(0),
        turbine,
        Outflow.FREE);
  }

  /** The same plant, whose outflow reaches the named one after so many hours. */
  public Plant flowingInto(String plant, int hours) {
    return new Plant(
        name, Optional.of(plant), hours, inflowM3s, reservoir, level, tailwater, turbine, outflow);
  }

  public Plant withInflow(Series m3s) {
    return new Plant(
        name, downstream, travelHours, m3s, reservoir, level, tailwater, turbine, outflow);
  }

  public Plant withReservoir(Reservoir lake) {
    return new Plant(
        name,
        downstream,
        travelHours,
        inflowM3s,
        Optional.of(lake),
        level,
        tailwater,
        turbine,
        outflow);
  }

  /** The level below the dam in m, over outflow in m3/s. Without one it is 0. */
  public Plant withTailwater(Curve curve) {
    return new Plant(
        name, downstream, travelHours, inflowM3s, reservoir, level, curve, turbine, outflow);
  }

  public Plant withTurbine(Turbine units) {
    return new Plant(
        name, downstream, travelHours, inflowM3s, reservoir, level, tailwater, units, outflow);
  }

  public Plant withOutflow(Outflow rules) {
    return new Plant(
        name, downstream, travelHours, inflowM3s, reservoir, level, tailwater, turbine, rules);
  }

  /** The power over an hour, given the mean of the storages at its start and its end. */
  public double powerMw(double meanStorageHm3, double turbineM3s, double spillM3s) {
    double head = level.at(meanStorageHm3) - tailwater.at(turbineM3s + spillM3s);
    return MW_PER_M3S_M * turbine.efficiency().at(turbineM3s) * turbineM3s * head;
  }
}
