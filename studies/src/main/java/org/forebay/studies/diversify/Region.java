package org.forebay.studies.diversify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.forebay.data.InfeasibleException;
import org.forebay.data.Place;
import org.forebay.studies.internal.input.Checks;

/**
 * The shares that are allowed: each between its bounds, summing to one, with enough mean output.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed to users.
record Region(double[] lower, double[] upper, double[] means, double leastMean) {
  static final double ROUNDING = 1e-9;

  /**
   * The bounds of these limits, rounded inwards to whole turbines if they ask for that.
   *
   * @throws InfeasibleException if the bounds cannot sum to one
   */
  static Region of(Sites sites, DiversifyOptions limits) {
    double[] lower = new double[sites.count()];
    double[] upper = new double[sites.count()];
    Arrays.fill(upper, 1);
    limits.minShares().forEach((name, share) -> lower[sites.indexOf(name)] = share);
    limits.maxShares().forEach((name, share) -> upper[sites.indexOf(name)] = share);
    int turbines = limits.turbines().orElse(0);
    String whole = turbines > 0 ? " in whole turbines out of " + turbines : "";
    for (int site = 0; site < lower.length; site++) {
      String range = Checks.text(lower[site]) + " and at most " + Checks.text(upper[site]);
      if (turbines > 0) {
        lower[site] = Math.ceil(lower[site] * turbines - ROUNDING) / turbines + 0.0;
        upper[site] = Math.floor(upper[site] * turbines + ROUNDING) / turbines;
      }
      if (lower[site] > upper[site]) {
        throw new InfeasibleException(
            Place.NOWHERE,
            "No share of " + sites.names().get(site) + whole + " is at least " + range + ".",
            "Widen its limits.");
      }
    }
    double least = Arrays.stream(lower).sum();
    double most = Arrays.stream(upper).sum();
    if (least > 1 + ROUNDING || most < 1 - ROUNDING) {
      throw new InfeasibleException(
          Place.NOWHERE,
          "The shares cannot sum to one: the "
              + (most < 1 ? "greatest" : "least")
              + " shares"
              + whole
              + " sum to "
              + Checks.text(most < 1 ? most : least)
              + ".",
          most < 1 ? "Raise a greatest share, or add a site." : "Lower a least share.");
    }
    return new Region(
        lower, upper, sites.means(), limits.minMean().orElse(Double.NEGATIVE_INFINITY));
  }

  Region withLeastMean(double mean) {
    return new Region(lower, upper, means, mean);
  }

  Region withBounds(int site, double least, double most) {
    Region narrower = new Region(lower.clone(), upper.clone(), means, leastMean);
    narrower.lower[site] = least;
    narrower.upper[site] = most;
    return narrower;
  }

  /** The shares with the greatest mean. They are whole turbines if the bounds are. */
  double[] windiest() {
    double[] shares = lower.clone();
    double left = 1 - Arrays.stream(lower).sum();
    for (int site :
        IntStream.range(0, shares.length)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -means[site]))
            .toList()) {
      double more = Math.max(0, Math.min(left, upper[site] - lower[site]));
      shares[site] += more;
      left -= more;
    }
    return shares;
  }

  double greatestMean() {
    return Concave.dot(means, windiest());
  }

  boolean contains(double[] shares) {
    return IntStream.range(0, shares.length)
            .allMatch(
                site ->
                    shares[site] >= lower[site] - ROUNDING
                        && shares[site] <= upper[site] + ROUNDING)
        && Concave.dot(means, shares) >= leastMean - ROUNDING;
  }
}
