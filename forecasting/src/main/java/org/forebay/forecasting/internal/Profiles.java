package org.forebay.forecasting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on short series, most of which are the 24 clock hours of a day. */
public final class Profiles {
  public static final int HOURS = 24;

  private Profiles() {}

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double peak(double[] profile) {
    double peak = 0;
    for (double value : profile) {
      peak = Math.max(peak, value);
    }
    return peak;
  }

  public static double[] mean(List<double[]> profiles) {
    double[] mean = new double[HOURS];
    profiles.forEach(profile -> add(mean, 1.0 / profiles.size(), profile));
    return mean;
  }

  public static void add(double[] total, double factor, double[] term) {
    for (int i = 0; i < total.length; i++) {
      total[i] += factor * term[i];
    }
  }

  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  /** The indices from the least key to the greatest. Equal keys keep their order. */
  public static int[] ascending(double[] keys) {
    double[] sorted = keys.clone();
    Arrays.sort(sorted);
    int[] order = new int[keys.length];
    int[] equalsPlaced = new int[keys.length];
    for (int index = 0; index < keys.length; index++) {
      int first = 0;
      int end = keys.length;
      while (first < end) {
        int middle = (first + end) >>> 1;
        if (sorted[middle] < keys[index]) {
          first = middle + 1;
        } else {
          end = middle;
        }
      }
      order[first + equalsPlaced[first]++] = index;
    }
    return order;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double[] clip(double[] profile, double ceiling) {
    double[] clipped = new double[HOURS];
    for (int hour = 0; hour < HOURS; hour++) {
      clipped[hour] = Math.max(0, Math.min(ceiling, profile[hour]));
    }
    return clipped;
  }

  /** What leaves the day at one end comes back at the other. */
  public static double[] later(double[] profile, int hours) {
    double[] moved = new double[HOURS];
    for (int hour = 0; hour < HOURS; hour++) {
      moved[Math.floorMod(hour + hours, HOURS)] = profile[hour];
    }
    return moved;
  }

  /** At most so many items, evenly spaced. */
  public static <T> List<T> thinned(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
        .toList();
  }
}
