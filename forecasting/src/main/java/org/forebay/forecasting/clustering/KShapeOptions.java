package org.forebay.forecasting.clustering;

import org.forebay.data.InputException;

/** How {@link KShape} searches. Start from {@link #clusters(int)} and change what you need. */
public final class KShapeOptions {
  private static final int DEFAULT_STARTS = 5;

  final int clusters;
  final int starts;
  final int maxShift;
  final long seed;

  private KShapeOptions(int clusters, int starts, int maxShift, long seed) {
    if (clusters < 1 || starts < 1) {
      throw new InputException(
          "Cannot look for " + clusters + " clusters from " + starts + " starts.",
          "Give at least 1 of each.");
    }
    this.clusters = clusters;
    this.starts = starts;
    this.maxShift = maxShift;
    this.seed = seed;
  }

  /** This many clusters, from five starts with seed 1 and no limit on shift. */
  public static KShapeOptions clusters(int count) {
    return new KShapeOptions(count, DEFAULT_STARTS, Integer.MAX_VALUE, 1);
  }

  /** Keeps the tightest clustering of this many random starts. */
  public KShapeOptions withStarts(int count) {
    return new KShapeOptions(clusters, count, maxShift, seed);
  }

  /** Lets a series slide by at most this many steps either way. */
  public KShapeOptions withMaxShift(int steps) {
    return new KShapeOptions(clusters, starts, steps, seed);
  }

  public KShapeOptions withSeed(long value) {
    return new KShapeOptions(clusters, starts, maxShift, value);
  }
}
