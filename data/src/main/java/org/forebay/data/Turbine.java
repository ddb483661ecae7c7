package org.forebay.data;

import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/**
 * A plant's turbines, taken together.
 *
 * @param maxFlowM3s the most that they take, which is finite
 * @param maxPowerMw may be {@link Series#UNLIMITED}
 * @param efficiency from 0 to 1, over turbine flows in m3/s from zero to the greatest
 */
public record Turbine(Series maxFlowM3s, Series maxPowerMw, Curve efficiency) {
  private static final double ROUNDING = 1e-9;

  public Turbine {
    maxFlowM3s = Require.amount("turbine.max_flow", maxFlowM3s);
    maxPowerMw = Require.limit("turbine.max_power", maxPowerMw);
    DoubleSummaryStatistics shares = Arrays.stream(efficiency.ys()).summaryStatistics();
    if (shares.getMin() < 0 || shares.getMax() == 0 || shares.getMax() > 1) {
      throw new InputException(
          "A turbine's efficiency is not above 0 and at most 1.", "Write 90 percent as 0.9.");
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
      return flow.at(Instant.EPOCH);
    }
    double most = 0;
    for (Instant hour = span.from(); hour.isBefore(span.until()); hour = hour.plusSeconds(3600)) {
      most = flow.at(hour) > most ? flow.at(hour) : most;
    }
    return most;
  }

  /** Turbines with constant limits and efficiency. The power may be infinite. */
  public static Turbine of(double maxFlowM3s, double maxPowerMw, double efficiency) {
    return new Turbine(
        Series.constant(maxFlowM3s), Series.constant(maxPowerMw), Curve.constant(efficiency));
  }

  public Turbine withMaxFlow(Series m3s) {
    return new Turbine(m3s, maxPowerMw, efficiency);
  }

  public Turbine withMaxPower(Series mw) {
    return new Turbine(maxFlowM3s, mw, efficiency);
  }

  public Turbine withEfficiency(Curve overM3s) {
    return new Turbine(maxFlowM3s, maxPowerMw, overM3s);
  }
}
