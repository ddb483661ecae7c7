package org.forebay.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.forebay.forecasting.clustering.ShapeDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The shape-based distance of two random walks, beside the plain sum over every shift. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up
public class ShapeDistanceBenchmark extends Measured {
  /** A day is summed directly, and the longer series go through the FFT. */
  @Param({"24", "1024"})
  public int length;

  private double[] a;
  private double[] b;

  @Setup
  public void prepare() {
    Random random = new Random(1);
    a = random.doubles(length, -1, 1).toArray();
    b = random.doubles(length, -1, 1).toArray();
    for (int t = 1; t < length; t++) {
      a[t] += a[t - 1];
      b[t] += b[t - 1];
    }
  }

  @Benchmark
  public double distance() {
    return ShapeDistance.between(a, b);
  }

  /** The correlations alone, without checking or normalising the series. */
  @Benchmark
  public double everyShift() {
    double best = Double.NEGATIVE_INFINITY;
    for (int shift = 1 - length; shift < length; shift++) {
      double sum = 0;
      for (int t = Math.max(0, shift); t < Math.min(length, length + shift); t++) {
        sum += a[t] * b[t - shift];
      }
      best = Math.max(best, sum);
    }
    return best;
  }
}
