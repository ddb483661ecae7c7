package org.forebay.data;

import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;

/**
 * A plant's turbines, taken together.
 *
 * @param efficiency from 0 to 1, over turbine flows in m3/s from zero to the greatest
 */
public record Turbine(Series maxFlowM3s, Series maxPowerMw, Curve efficiency) {
  private static final double ROUNDING = 1e-9;

  public Turbine {
    if (Arrays.stream(efficiency.ys()).anyMatch(share -> share < 0 || share > 1)) {
      throw new InputException(
          "A turbine's efficiency is not between 0 and 1.", "Write 90 percent as 0.9.");
    }
    // The curve stays within its points, and is straight beyond them: only the ends can stray.
    if (!efficiency.isConstant()) {
      requireShare(efficiency, 0);
      requireShare(efficiency, greatest(maxFlowM3s));
    }
  }

  private static void requireShare(Curve efficiency, double flow) {
    double share = efficiency.at(flow);
    if (share < -ROUNDING || share > 1 + ROUNDING) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Continued straight past its points, the efficiency is %.3f at %.1f m3/s, outside 0 to 1.",
              share,
              flow),
          "Add points so that the curve covers the flows from 0 to max_flow.");
    }
  }

  private static double greatest(Series flow) {
    Series.Span span = flow.span().orElse(null);
    if (span == null) {
      return Math.min(flow.at(Instant.EPOCH), 1e9);
    }
    double most = 0;
    for (Instant hour = span.from(); hour.isBefore(span.until()); hour = hour.plusSeconds(3600)) {
      most = flow.at(hour) > most ? flow.at(hour) : most;
    }
    return most;
  }

  /** Turbines with constant limits and efficiency. */
  public static Turbine of(double maxFlowM3s, double maxPowerMw, double efficiency) {
    return new Turbine(
        Series.constant(maxFlowM3s), Series.constant(maxPowerMw), Curve.constant(efficiency));
  }
}
