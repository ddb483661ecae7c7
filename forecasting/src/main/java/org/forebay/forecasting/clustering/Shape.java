package org.forebay.forecasting.clustering;

import java.util.Arrays;
import org.forebay.forecasting.internal.Profiles;

/** A series with mean 0 and norm 1, or all zeros if it was flat, ready to be compared. */
final class Shape {
  /** Variation this small, relative to the values, is rounding. */
  private static final double FLAT = 1e-12;

  final double[] values;

  /** Real and imaginary parts; empty where correlations are summed directly. */
  final double[][] spectrum;

  final boolean flat;

  Shape(double[] values, double[][] spectrum) {
    this.values = values;
    this.spectrum = spectrum;
    this.flat = Arrays.stream(values).allMatch(value -> value == 0);
  }

  /** Changes the series, and returns it. */
  static double[] normalise(double[] series) {
    double sum = 0;
    double largest = 0;
    for (double value : series) {
      sum += value;
      largest = Math.max(largest, Math.abs(value));
    }
    for (int t = 0; t < series.length && largest > 0; t++) {
      series[t] = (series[t] - sum / series.length) / largest;
    }
    double norm = Math.sqrt(Profiles.dot(series, series));
    for (int t = 0; t < series.length; t++) {
      series[t] = norm > FLAT ? series[t] / norm : 0;
    }
    return series;
  }

  /** Fills {@code moved} with the values moved later by some steps, and normalised again. */
  void shift(int steps, double[] moved) {
    Arrays.fill(moved, 0);
    System.arraycopy(
        values, Math.max(0, -steps), moved, Math.max(0, steps), values.length - Math.abs(steps));
    if (steps != 0) {
      normalise(moved);
    }
  }
}
