package org.forebay.forecasting.clustering;

import java.util.Arrays;
import org.forebay.forecasting.internal.Profiles;

/** Series grouped by shape. Clusters are counted from 0, and none is empty. */
public final class ShapeClusters {
  private final int maxShift;
  private final Shape[] centroids;
  private final int[] labels;
  private final double inertia;

  ShapeClusters(int maxShift, Shape[] centroids, int[] labels, double inertia) {
    this.maxShift = maxShift;
    this.centroids = centroids;
    this.labels = labels;
    this.inertia = inertia;
  }

  /** As many as were asked for, unless the series have fewer different shapes. */
  public int count() {
    return centroids.length;
  }

  /** The cluster of each series, in the order given. */
  public int[] labels() {
    return labels.clone();
  }

  /** A cluster's shape, with mean 0 and standard deviation 1. It keeps neither size nor timing. */
  public double[] centroid(int cluster) {
    double[] values = centroids[cluster].values;
    return Arrays.stream(values).map(value -> value * Math.sqrt(values.length)).toArray();
  }

  /** The sum of the squared distances from each series to its centroid. */
  public double inertia() {
    return inertia;
  }

  /** The cluster whose centroid is nearest to a series; the first, if several are. */
  public int classify(double[] series) {
    Aligner aligner = Aligner.of(centroids[0].values.length, maxShift);
    Shape shape = aligner.shape(series);
    return Profiles.ascending(
        Arrays.stream(centroids)
            .mapToDouble(centroid -> aligner.distance(centroid, shape))
            .toArray())[0];
  }
}
