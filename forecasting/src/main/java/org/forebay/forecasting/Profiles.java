package org.forebay.forecasting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on the 24 clock hours of a day. */
final class Profiles {
  static final int HOURS = 24;

  private Profiles() {}

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  static double peak(double[] profile) {
    double peak = 0;
    for (double value : profile) {
      peak = Math.max(peak, value);
    }
    return peak;
  }

  static double[] mean(List<double[]> profiles) {
    double[] mean = new double[HOURS];
    profiles.forEach(profile -> add(mean, 1.0 / profiles.size(), profile));
    return mean;
  }

  static void add(double[] total, double factor, double[] term) {
    for (int i = 0; i < total.length; i++) {
      total[i] += factor * term[i];
    }
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  /** The indices from the least key to the greatest. Equal keys keep their order. */
  static int[] ascending(double[] keys) {
    Integer[] indices = IntStream.range(0, keys.length).boxed().toArray(Integer[]::new);
    Arrays.sort(indices, Comparator.comparingDouble(index -> keys[index]));
    return Arrays.stream(indices).mapToInt(Integer::intValue).toArray();
  }
}
