package org.forebay.sdp.internal.rbf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Where in the unit cube a value function is sampled. */
public final class Nodes {
  /** On a face a lake is empty or full, where the value can have a kink and no one gradient. */
  private static final double INSET = 0.01;

  private Nodes() {}

  /**
   * How many nodes serve this many lakes if the user does not say.
   *
   * @param certain whether there is only one outcome. Then no average rounds off the kinks of the
   *     value, so it needs more nodes, and each costs a fraction.
   */
  public static int defaultCount(int lakes, boolean certain) {
    return switch (lakes) {
      case 0 -> 1;
      case 1 -> certain ? 128 : 24;
      case 2 -> certain ? 128 : 48;
      default -> lakes <= 6 ? 64 : 96;
    };
  }

  /** The nodes, in an order that keeps neighbours together for warm starts. */
  static double[][] spread(int dimensions, int count) {
    if (dimensions == 0) {
      return new double[1][0];
    }
    List<double[]> points = new ArrayList<>();
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
    for (int j = 0; j < count; j++) {
      double[] point =
          dimensions == 1 ? new double[] {j / (count - 1.0)} : centred(sobol.nextVector(), count);
      points.add(Arrays.stream(point).map(u -> INSET + (1 - 2 * INSET) * u).toArray());
    }
    double[][] tour = new double[count][];
    for (int j = 0; j < count; j++) {
      double[] last = j == 0 ? points.get(0) : tour[j - 1];
      tour[j] =
          Collections.min(
              points, Comparator.comparingDouble(point -> squaredDistance(point, last)));
      points.remove(tour[j]);
    }
    return tour;
  }

  /** Sobol points lie at the low corners of their cells. */
  private static double[] centred(double[] point, int count) {
    return Arrays.stream(point).map(u -> Math.min(u + 0.5 / count, 1)).toArray();
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }
}
