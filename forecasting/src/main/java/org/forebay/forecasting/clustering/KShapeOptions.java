package org.forebay.forecasting.clustering;

import org.forebay.data.InputException;
import org.forebay.data.Progress;

/** How {@link KShape} searches. Start from {@link #clusters(int)} and change what you need. */
public final class KShapeOptions {
  private static final int DEFAULT_STARTS = 5;

  private final int clusters;
  private final int starts;
  private final int maxShift;
  private final long seed;
  private final Progress progress;

  private KShapeOptions(int clusters, int starts, int maxShift, long seed, Progress progress) {
    if (clusters < 1 || starts < 1) {
      throw new InputException(
          "Cannot look for " + clusters + " clusters from " + starts + " starts.",
          "Give at least 1 of each.");
    }
    this.clusters = clusters;
    this.starts = starts;
    this.maxShift = maxShift;
    this.seed = seed;
    this.progress = progress;
  }

  /** This many clusters, from five starts with seed 1 and no limit on shift. */
  public static KShapeOptions clusters(int count) {
    return new KShapeOptions(count, DEFAULT_STARTS, Integer.MAX_VALUE, 1, Progress.SILENT);
  }

  /** Keeps the tightest clustering of this many random starts. */
  public KShapeOptions withStarts(int count) {
    return new KShapeOptions(clusters, count, maxShift, seed, progress);
  }

  /** Lets a series slide by at most this many steps either way. */
  public KShapeOptions withMaxShift(int steps) {
    return new KShapeOptions(clusters, starts, steps, seed, progress);
  }

  public KShapeOptions withSeed(long value) {
    return new KShapeOptions(clusters, starts, maxShift, value, progress);
  }

  /** Hears of each start, and of series that have fewer shapes than the clusters asked for. */
  public KShapeOptions withProgress(Progress listener) {
    return new KShapeOptions(clusters, starts, maxShift, seed, listener);
  }

  int clusters() {
    return clusters;
  }

  int starts() {
    return starts;
  }

  int maxShift() {
    return maxShift;
  }

  long seed() {
    return seed;
  }

  Progress progress() {
    return progress;
  }
}
