package org.forebay.studies.diversify;

import java.util.Arrays;

/** Minus the standard deviation of output, which is greatest where the variance is least. */
final class Steadiness implements Concave {
  private final double[][] covariance;

  Steadiness(Sites sites) {
    int count = sites.count();
    double[] means = sites.means();
    covariance = new double[count][count];
    for (int i = 0; i < count; i++) {
      double mean = means[i];
      double[] centred = Arrays.stream(sites.outputOf(i)).map(value -> value - mean).toArray();
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = Concave.dot(centred, sites.outputOf(j)) / sites.hours();
        covariance[j][i] = covariance[i][j];
      }
    }
  }

  @Override
  public double[] plane(double[] shares) {
    double[] pull =
        Arrays.stream(covariance).mapToDouble(row -> Concave.dot(row, shares)).toArray();
    double variance = Concave.dot(pull, shares);
    return Arrays.stream(pull)
        .map(value -> variance > 1e-14 ? -value / Math.sqrt(variance) : 0)
        .toArray();
  }
}
