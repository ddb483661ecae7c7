package org.forebay.data;

/**
 * A plant's turbines, taken together.
 *
 * @param efficiency from 0 to 1, over turbine flow in m3/s
 */
public record Turbine(Series maxFlowM3s, Series maxPowerMw, Curve efficiency) {

  /** Turbines with constant limits and efficiency. */
  public static Turbine of(double maxFlowM3s, double maxPowerMw, double efficiency) {
    return new Turbine(
        Series.constant(maxFlowM3s), Series.constant(maxPowerMw), Curve.constant(efficiency));
  }
}
