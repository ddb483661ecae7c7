package org.forebay.forecasting.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.forecasting.internal.Cancellation;
import smile.math.MathEx;

/**
 * Rousseeuw's mean silhouette, from -1 to 1, of several clusterings of the same series. Distances
 * are found one row at a time and shared by all the clusterings, so memory is linear in the series
 * though time is quadratic. A series alone in its cluster, or in the only cluster, scores 0.
 * Interrupting the thread stops it with a {@link java.util.concurrent.CancellationException}.
 */
public final class Silhouette {
  private Silhouette() {}

  /** Under {@link ShapeDistance}. Each clustering gives every series a label from 0 up. */
  public static double[] byShape(
      double[][] series, List<int[]> clusterings, int maxShift, Progress progress) {
    if (series.length == 0) {
      return new double[clusterings.size()];
    }
    Aligner aligner = Aligner.of(series[0].length, maxShift);
    List<Shape> shapes = Arrays.stream(series).map(aligner::shape).toList();
    return of(shapes, clusterings, aligner::distance, progress);
  }

  /** Under Euclidean distance. */
  public static double[] euclidean(double[][] series, List<int[]> clusterings, Progress progress) {
    KMedoids.requireComparable(series);
    return of(Arrays.asList(series), clusterings, MathEx::distance, progress);
  }

  private static <T> double[] of(
      List<T> items,
      List<int[]> clusterings,
      ToDoubleBiFunction<T, T> distance,
      Progress progress) {
    List<int[]> sizes = clusterings.stream().map(labels -> sizes(labels, items.size())).toList();
    double[] means = new double[clusterings.size()];
    double[] row = new double[items.size()];
    for (int i = 0; i < row.length; i++) {
      Cancellation.check();
      for (int j = 0; j < row.length; j++) {
        row[j] = i == j ? 0 : distance.applyAsDouble(items.get(i), items.get(j));
      }
      for (int c = 0; c < means.length; c++) {
        means[c] +=
            width(row, clusterings.get(c), sizes.get(c), clusterings.get(c)[i]) / row.length;
      }
      progress.advanced("Comparing series", i + 1L, row.length);
    }
    return means;
  }

  private static int[] sizes(int[] labels, int count) {
    if (labels.length != count
        || Arrays.stream(labels).anyMatch(label -> label < 0 || label >= count)) {
      throw new InputException(
          "A clustering does not label the " + count + " series.",
          "Give each series one label, counted from 0.");
    }
    int[] sizes = new int[Arrays.stream(labels).max().orElse(0) + 1];
    Arrays.stream(labels).forEach(label -> sizes[label]++);
    return sizes;
  }

  private static double width(double[] distances, int[] labels, int[] sizes, int own) {
    if (sizes[own] == 1 || sizes[own] == labels.length) {
      return 0;
    }
    double[] sums = new double[sizes.length];
    for (int j = 0; j < labels.length; j++) {
      sums[labels[j]] += distances[j];
    }
    double inside = sums[own] / (sizes[own] - 1);
    double outside = Double.POSITIVE_INFINITY;
    for (int other = 0; other < sizes.length; other++) {
      if (other != own && sizes[other] > 0) {
        outside = Math.min(outside, sums[other] / sizes[other]);
      }
    }
    return inside == outside ? 0 : (outside - inside) / Math.max(inside, outside);
  }
}
