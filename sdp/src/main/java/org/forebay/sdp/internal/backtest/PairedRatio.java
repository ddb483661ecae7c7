package org.forebay.sdp.internal.backtest;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.forebay.sdp.Backtest.Share;

/**
 * The ratio of two sums over the same days, with an interval by the delta method. Weather lasts,
 * and water kept on one day is sold on another, so the variance is that of Newey and West, "A
 * Simple, Positive Semi-Definite, Heteroskedasticity and Autocorrelation Consistent Covariance
 * Matrix".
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
    int bandwidth = (int) Math.ceil(Math.sqrt(days));
    double variance = 0;
    for (int lag = 0; lag < bandwidth; lag++) {
      double weight = lag == 0 ? 1 : 2 * (1 - (double) lag / bandwidth);
      for (int day = lag; day < days; day++) {
        variance += weight * residuals[day] * residuals[day - lag];
      }
    }
    // Residuals add up to zero, which hides about one bandwidth's share of the variance.
    double error = Math.sqrt(Math.max(variance, 0) * days / (days - bandwidth)) / whole;
    double reach =
        error * new TDistribution(1.5 * days / bandwidth).inverseCumulativeProbability(0.975);
    return new Share(ratio, error, ratio - reach, ratio + reach);
  }
}
