package org.forebay.forecasting.clustering;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.forebay.data.InputException;

/**
 * Finds the shift at which two shapes of one length correlate best. It allocates nothing for a
 * pair, since it reuses a workspace, and so serves one thread.
 */
final class Aligner {
  /** A transform of n points costs as much as this many times n log2(n) direct products. */
  private static final double FFT_COST = 4;

  private final int length;
  private final int maxShift;
  private final boolean byFft;

  /** The real and imaginary parts of the last cross-spectrum; empty for direct sums. */
  private final double[][] product;

  private int bestShift;

  Aligner(int length, int maxShift, boolean byFft) {
    this.length = length;
    this.maxShift = Math.min(maxShift, length - 1);
    this.byFft = byFft;
    this.product = new double[2][byFft ? paddedSize(length, this.maxShift) : 0];
  }

  /** Uses the FFT or direct sums, whichever is less work. */
  static Aligner of(int length, int maxShift) {
    if (length == 0) {
      throw new InputException("A series is empty.", "Give each series at least one value.");
    }
    if (maxShift < 0) {
      throw new InputException("The greatest shift is " + maxShift + ".", "Give 0 or more.");
    }
    int shift = Math.min(maxShift, length - 1);
    int size = paddedSize(length, shift);
    double products = (2.0 * shift + 1) * length - shift * (shift + 1.0);
    return new Aligner(
        length, shift, products > FFT_COST * size * Integer.numberOfTrailingZeros(size));
  }

  /** The least power of two at which no allowed shift wraps round. */
  private static int paddedSize(int length, int shift) {
    return Math.max(2, 2 * Integer.highestOneBit(length + shift - 1));
  }

  Shape shape(double[] series) {
    if (series.length != length) {
      throw new InputException(
          "One series has " + series.length + " values and another " + length + ".",
          "Give series of one length.");
    }
    if (!Arrays.stream(series).allMatch(Double::isFinite)) {
      throw new InputException(
          "A series has a missing or infinite value.", "Fill it in, or leave that series out.");
    }
    double[] values = Shape.normalise(series.clone());
    if (!byFft) {
      return new Shape(values, new double[0][]);
    }
    int size = paddedSize(length, maxShift);
    double[][] spectrum = {Arrays.copyOf(values, size), new double[size]};
    FastFourierTransformer.transformInPlace(
        spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
    return new Shape(values, spectrum);
  }

  /** By how many steps later the last {@link #distance} moved its shape. */
  int shift() {
    return bestShift;
  }

  double distance(Shape fixed, Shape moving) {
    bestShift = 0;
    if (fixed.flat || moving.flat) {
      return fixed.flat && moving.flat ? 0 : 1;
    }
    double[] circular = byFft ? correlate(fixed.spectrum, moving.spectrum) : fixed.values;
    double best = Double.NEGATIVE_INFINITY;
    for (int shift = -maxShift; shift <= maxShift; shift++) {
      double correlation =
          byFft
              ? circular[shift & (circular.length - 1)]
              : correlate(fixed.values, moving.values, shift);
      if (correlation > best) {
        best = correlation;
        bestShift = shift;
      }
    }
    return Math.min(2, Math.max(0, 1 - best));
  }

  private static double correlate(double[] fixed, double[] moving, int shift) {
    double sum = 0;
    int end = Math.min(fixed.length, fixed.length + shift);
    for (int t = Math.max(0, shift); t < end; t++) {
      sum += fixed[t] * moving[t - shift];
    }
    return sum;
  }

  /** The inverse transform of a times the conjugate of b. Negative shifts come last. */
  private double[] correlate(double[][] a, double[][] b) {
    for (int f = 0; f < product[0].length; f++) {
      product[0][f] = a[0][f] * b[0][f] + a[1][f] * b[1][f];
      product[1][f] = a[1][f] * b[0][f] - a[0][f] * b[1][f];
    }
    FastFourierTransformer.transformInPlace(
        product, DftNormalization.STANDARD, TransformType.INVERSE);
    return product[0];
  }
}
