package org.forebay.studies.pumped;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One hour's wind output, by (37)-(40) of Bayon et al. */
final class BetaWind {
  private static final double HOURS_FROM_GATE_TO_MIDNIGHT = 14;
  private static final double LEAD_OF_THE_CURVE = 38;

  /** Of mu(1 - mu), at which a Beta collapses to its two ends. */
  private static final double MOST_VARIANCE = 0.9;

  private final double capacityMw;
  private final double forecastMw;
  private final @Nullable BetaDistribution beta;

  BetaWind(double capacityMw, double forecastMw, double deviationMw, RandomGenerator random) {
    this.capacityMw = capacityMw;
    this.forecastMw = forecastMw;
    double mean = forecastMw / capacityMw;
    double limit = mean * (1 - mean);
    double variance = Math.min(Math.pow(deviationMw / capacityMw, 2), MOST_VARIANCE * limit);
    double size = limit / variance - 1;
    beta = variance > 1e-12 ? new BetaDistribution(random, mean * size, (1 - mean) * size) : null;
  }

  /** The paper's curve (39) holds 38 hours ahead. Before that, variance grows with the lead. */
  static double publishedDeviationMw(double capacityMw, double forecastMw, int hourOfDay) {
    double mean = forecastMw / capacityMw;
    double atLastHour = -0.79257 * mean * mean + 0.77991 * mean + 0.042078;
    double lead = HOURS_FROM_GATE_TO_MIDNIGHT + hourOfDay + 1;
    return capacityMw * atLastHour * Math.sqrt(lead / LEAD_OF_THE_CURVE);
  }

  double drawMw() {
    return beta == null ? forecastMw : capacityMw * beta.sample();
  }
}
