package org.forebay.forecasting.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The weighted values that one hour may take. */
public final class Distribution {
  public static final int DECILES = 9;

  /** Ascending. */
  private final double[] values;

  /** The probability below the middle of each value's own weight. */
  private final double[] positions;

  private final double[] weights;

  private Distribution(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
    this.positions = new double[values.length];
    double below = 0;
    for (int i = 0; i < values.length; i++) {
      positions[i] = below + weights[i] / 2;
      below += weights[i];
    }
  }

  public static Distribution equallyLikely(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] weights = new double[values.length];
    Arrays.fill(weights, 1.0 / values.length);
    return new Distribution(sorted, weights);
  }

  public static Distribution of(double[] values, double[] weights) {
    return Arrays.stream(weights).allMatch(weight -> weight == weights[0])
        ? equallyLikely(values)
        : of(values, weights, Profiles.ascending(values));
  }

  public static Distribution of(double[] values, double[] weights, int[] ascending) {
    double total = Profiles.sum(weights);
    return new Distribution(
        Arrays.stream(ascending).mapToDouble(i -> values[i]).toArray(),
        Arrays.stream(ascending).mapToDouble(i -> weights[i] / total).toArray());
  }

  /** The probability of a decile counted from 0. */
  public static double level(int decile) {
    return (decile + 1) / 10.0;
  }

  public static double pinball(double actual, double[] deciles) {
    double loss = 0;
    for (int decile = 0; decile < DECILES; decile++) {
      double error = actual - deciles[decile];
      loss += Math.max(level(decile) * error, (level(decile) - 1) * error);
    }
    return loss / DECILES;
  }

  public double quantile(double level) {
    int found = Arrays.binarySearch(positions, level);
    int above = found >= 0 ? found : -found - 1;
    if (above == 0 || above == values.length) {
      return values[Math.min(above, values.length - 1)];
    }
    double share = (level - positions[above - 1]) / (positions[above] - positions[above - 1]);
    return Math.min(values[above], values[above - 1] + share * (values[above] - values[above - 1]));
  }

  public double[] deciles() {
    return IntStream.range(0, DECILES).mapToDouble(decile -> quantile(level(decile))).toArray();
  }

  /** The deciles of equally likely values as R and NumPy give them (type 7). */
  public double[] sampleDeciles() {
    return IntStream.range(0, DECILES)
        .mapToDouble(i -> quantile((level(i) * (values.length - 1) + 0.5) / values.length))
        .toArray();
  }

  public double mean() {
    return Profiles.dot(values, weights);
  }

  /** The continuous ranked probability score, E|X - y| - E|X - X'| / 2. */
  public double crps(double actual) {
    double score = 0;
    for (int i = 0; i < values.length; i++) {
      double apart = values[i] - actual;
      score += weights[i] * (Math.abs(apart) - apart * (2 * positions[i] - 1));
    }
    return score;
  }
}
