package org.forebay.forecasting.clustering;

import java.util.Arrays;

/** Series grouped by shape. Clusters are counted from 0, and none is empty. */
public final class ShapeClusters {
  private final Aligner aligner;
  private final Shape[] centroids;
  private final int[] labels;
  private final double inertia;

  ShapeClusters(Aligner aligner, Shape[] centroids, int[] labels, double inertia) {
    this.aligner = aligner;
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

  /** The cluster whose centroid is nearest to a series. */
  public int classify(double[] series) {
    return aligner.nearest(centroids, aligner.shape(series));
  }
}
