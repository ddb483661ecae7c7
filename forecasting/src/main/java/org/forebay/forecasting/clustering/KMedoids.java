package org.forebay.forecasting.clustering;

import java.util.Arrays;
import java.util.stream.Stream;
import org.forebay.data.InputException;
import org.forebay.forecasting.internal.Cancellation;
import smile.clustering.CLARANS;
import smile.math.MathEx;
import smile.math.distance.Distance;

/** Series grouped by Euclidean distance around real members, found by Smile's CLARANS. */
public final class KMedoids {
  /** The swaps tried before a search ends. Smile's default grows with the series. */
  private static final int SWAPS = 250;

  private final double[][] medoids;
  private final int[] labels;

  private KMedoids(double[][] medoids, double[][] series) {
    this.medoids = Arrays.stream(medoids).map(double[]::clone).toArray(double[][]::new);
    this.labels = Arrays.stream(series).mapToInt(this::classify).toArray();
  }

  /**
   * There are never more clusters than different series. It reseeds Smile on this thread.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static KMedoids fit(double[][] series, int clusters, long seed) {
    if (series.length == 0 || clusters < 1) {
      throw new InputException(
          "Cannot put " + series.length + " series in " + clusters + " clusters.",
          "Give at least 1 of each.");
    }
    requireComparable(series);
    double[][] different = different(Arrays.stream(series), clusters + 1L);
    if (different.length <= clusters) {
      return new KMedoids(different, series);
    }
    MathEx.setSeed(seed);
    // Smile tells series apart by identity, and would search for ever among copies of one array.
    double[][] copies = Arrays.stream(series).map(double[]::clone).toArray(double[][]::new);
    Thread caller = Thread.currentThread();
    Distance<double[]> distance =
        (a, b) -> {
          Cancellation.check(caller);
          return MathEx.distance(a, b);
        };
    double[][] found =
        CLARANS.fit(copies, distance, clusters, Math.min(SWAPS, series.length)).centroids;
    return new KMedoids(
        different(Stream.concat(Arrays.stream(found), Arrays.stream(different)), clusters), series);
  }

  /** As many as were asked for, unless there are fewer different series. */
  public int count() {
    return medoids.length;
  }

  /** The cluster of each series, in the order given and counted from 0. */
  public int[] labels() {
    return labels.clone();
  }

  /** The member that stands for a cluster. */
  public double[] medoid(int cluster) {
    return medoids[cluster].clone();
  }

  /** The cluster whose medoid is nearest to a series. */
  public int classify(double[] series) {
    requireComparable(new double[][] {medoids[0], series});
    return MathEx.whichMin(
        Arrays.stream(medoids).mapToDouble(medoid -> MathEx.distance(medoid, series)).toArray());
  }

  static void requireComparable(double[][] series) {
    for (double[] one : series) {
      if (one.length != series[0].length || !Arrays.stream(one).allMatch(Double::isFinite)) {
        throw new InputException(
            "The series differ in length, or one has a missing or infinite value.",
            "Give complete series of one length.");
      }
    }
  }

  private static double[][] different(Stream<double[]> series, long most) {
    return series
        .map(values -> Arrays.stream(values).boxed().toList())
        .distinct()
        .limit(most)
        .map(values -> values.stream().mapToDouble(Double::doubleValue).toArray())
        .toArray(double[][]::new);
  }
}
