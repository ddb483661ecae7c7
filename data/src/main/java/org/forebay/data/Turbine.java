package org.forebay.data;

import java.util.Arrays;

/**
 * A plant's turbines, taken together.
 *
 * @param efficiency from 0 to 1, over turbine flow in m3/s
 */
public record Turbine(Series maxFlowM3s, Series maxPowerMw, Curve efficiency) {

  public Turbine {
    if (Arrays.stream(efficiency.ys()).anyMatch(share -> share < 0 || share > 1)) {
      throw new InputException(
          "A turbine's efficiency is not between 0 and 1.", "Write 90 percent as 0.9.");
    }
  }

  /** Turbines with constant limits and efficiency. */
  public static Turbine of(double maxFlowM3s, double maxPowerMw, double efficiency) {
    return new Turbine(
        Series.constant(maxFlowM3s), Series.constant(maxPowerMw), Curve.constant(efficiency));
  }
}
