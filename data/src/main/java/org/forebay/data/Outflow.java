package org.forebay.data;

import java.util.OptionalDouble;

/**
 * The rules on what a plant lets through its turbines and over its spillway.
 *
 * @param minM3s least turbine flow plus spill
 * @param maxM3s greatest turbine flow plus spill
 * @param rampM3s greatest change of the outflow from the hour before
 * @param minSpillM3s least spill
 * @param beforeStartM3s the outflow before the first hour. Without it the first hour has no ramp
 *     limit and no water is under way.
 * @param shortfallCostPerHm3 if present, the outflow may fall below its minimum at this price
 */
public record Outflow(
    Series minM3s,
    Series maxM3s,
    Series rampM3s,
    Series minSpillM3s,
    OptionalDouble beforeStartM3s,
    OptionalDouble shortfallCostPerHm3) {

  /** No rule at all. */
  public static final Outflow FREE =
      new Outflow(
          Series.ZERO,
          Series.UNLIMITED,
          Series.UNLIMITED,
          Series.ZERO,
          OptionalDouble.empty(),
          OptionalDouble.empty());

  public Outflow {
    minM3s = Require.amount("outflow.min", minM3s);
    minSpillM3s = Require.amount("outflow.min_spill", minSpillM3s);
    maxM3s = Require.limit("outflow.max", maxM3s);
    maxM3s = Require.ordered("outflow.min", minM3s, "outflow.max", maxM3s);
    maxM3s = Require.ordered("outflow.min_spill", minSpillM3s, "outflow.max", maxM3s);
    rampM3s = Require.limit("outflow.ramp", rampM3s);
    Require.nonNegative("outflow.before_start", beforeStartM3s.orElse(0));
    Require.nonNegative("outflow.shortfall_cost", shortfallCostPerHm3.orElse(0));
  }

  public Outflow withMin(Series m3s) {
    return new Outflow(m3s, maxM3s, rampM3s, minSpillM3s, beforeStartM3s, shortfallCostPerHm3);
  }

  public Outflow withMax(Series m3s) {
    return new Outflow(minM3s, m3s, rampM3s, minSpillM3s, beforeStartM3s, shortfallCostPerHm3);
  }

  public Outflow withRamp(Series m3s) {
    return new Outflow(minM3s, maxM3s, m3s, minSpillM3s, beforeStartM3s, shortfallCostPerHm3);
  }

  public Outflow withMinSpill(Series m3s) {
    return new Outflow(minM3s, maxM3s, rampM3s, m3s, beforeStartM3s, shortfallCostPerHm3);
  }

  public Outflow withBeforeStart(double m3s) {
    return new Outflow(
        minM3s, maxM3s, rampM3s, minSpillM3s, OptionalDouble.of(m3s), shortfallCostPerHm3);
  }

  public Outflow withShortfallCost(double perHm3) {
    return new Outflow(
        minM3s, maxM3s, rampM3s, minSpillM3s, beforeStartM3s, OptionalDouble.of(perHm3));
  }
}
