package org.forebay.sdp.internal.backtest;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.forebay.sdp.Backtest.Share;

/**
 * The ratio of two sums over the same days, with an interval by the delta method. Weather lasts,
 * and water kept on one day is sold on another, so the variance is taken from the residuals' slow
 * swings alone (the equal-weighted cosine estimator). Their projections on the slowest cosines are
 * nearly independent, and each is one degree of freedom.
 */
public final class PairedRatio {
  private static final int FEWEST_DAYS = 14;

  /** A denominator below this share of the scale is the solver's tolerance. */
  private static final double NOISE = 1e-6;

  private PairedRatio() {}

  public static Share of(double[] numerators, double[] denominators, double scale) {
    int days = numerators.length;
    double whole = Arrays.stream(denominators).sum();
    double ratio = whole > NOISE * scale ? Arrays.stream(numerators).sum() / whole : Double.NaN;
    if (Double.isNaN(ratio) || days < FEWEST_DAYS) {
      return new Share(ratio, Double.NaN, Double.NaN, Double.NaN);
    }
    double[] residuals = new double[days];
    Arrays.setAll(residuals, day -> numerators[day] - ratio * denominators[day]);
    int waves = (int) (0.4 * Math.cbrt((double) days * days));
    double variance = 0;
    for (int wave = 1; wave <= waves; wave++) {
      double projection = 0;
      for (int day = 0; day < days; day++) {
        projection += residuals[day] * StrictMath.cos(Math.PI * wave * (day + 0.5) / days);
      }
      variance += 2 * projection * projection / waves;
    }
    double error = Math.sqrt(variance) / whole;
    double reach = error * new TDistribution(waves).inverseCumulativeProbability(0.975);
    return new Share(ratio, error, ratio - reach, ratio + reach);
  }
}
