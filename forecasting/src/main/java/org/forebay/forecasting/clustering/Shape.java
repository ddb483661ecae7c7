package org.forebay.forecasting.clustering;

import java.util.Arrays;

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

  static double[] normalise(double[] series) {
    double sum = 0;
    double largest = 0;
    for (double value : series) {
      sum += value;
      largest = Math.max(largest, Math.abs(value));
    }
    double[] result = new double[series.length];
    for (int t = 0; t < result.length && largest > 0; t++) {
      result[t] = (series[t] - sum / series.length) / largest;
    }
    double norm = Math.sqrt(dot(result, result));
    for (int t = 0; t < result.length; t++) {
      result[t] = norm > FLAT ? result[t] / norm : 0;
    }
    return result;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int t = 0; t < a.length; t++) {
      sum += a[t] * b[t];
    }
    return sum;
  }

  /** The values moved later by some steps, and normalised again. */
  double[] shifted(int steps) {
    if (steps == 0) {
      return values;
    }
    double[] moved = new double[values.length];
    System.arraycopy(
        values, Math.max(0, -steps), moved, Math.max(0, steps), values.length - Math.abs(steps));
    return normalise(moved);
  }
}
