package org.forebay.data;

import java.util.Arrays;

/**
 * A piecewise cubic, continued straight past both ends.
 *
 * <p>{@link #through} gives the shape-preserving interpolant (PCHIP) of Fritsch and Butland, with
 * three-point slopes at the ends. It never overshoots its points, and its slope is continuous.
 */
public final class Curve {
  private final double[] xs;
  private final double[] ys;

  /** For each piece, the two straight ends included: its origin, then four coefficients. */
  private final double[] pieces;

  private Curve(double[] xs, double[] ys, double[] slopes) {
    this.xs = xs;
    this.ys = ys;
    int n = xs.length;
    pieces = new double[5 * (n + 1)];
    for (int piece = 0; piece <= n; piece++) {
      int left = Math.max(piece - 1, 0);
      pieces[5 * piece] = xs[left];
      pieces[5 * piece + 1] = ys[left];
      pieces[5 * piece + 2] = slopes[left];
      if (piece > 0 && piece < n) {
        double width = xs[piece] - xs[left];
        double secant = (ys[piece] - ys[left]) / width;
        double bend = (slopes[left] + slopes[piece] - 2 * secant) / width;
        pieces[5 * piece + 3] = (secant - slopes[left]) / width - bend;
        pieces[5 * piece + 4] = bend / width;
      }
    }
  }

  /** The same value at every x. */
  public static Curve constant(double value) {
    return through(new double[] {0}, new double[] {value});
  }

  /** The curve through points whose x rises strictly. One point gives a constant. */
  public static Curve through(double[] xs, double[] ys) {
    requirePoints(xs, ys);
    return new Curve(xs.clone(), ys.clone(), slopes(xs, ys));
  }

  static void requirePoints(double[] xs, double[] ys) {
    if (xs.length == 0 || xs.length != ys.length) {
      throw new InputException("A curve has no points, or half a point.", "Give pairs of x and y.");
    }
    for (int i = 0; i < xs.length; i++) {
      if (!Double.isFinite(xs[i]) || !Double.isFinite(ys[i]) || (i > 0 && xs[i] <= xs[i - 1])) {
        throw new InputException(
            "Point "
                + (i + 1)
                + " of a curve is not a finite point to the right of the one before.",
            "List the points in rising order of their first number.");
      }
    }
  }

  public double at(double x) {
    int p = pieceAt(x);
    double d = x - pieces[p];
    return pieces[p + 1] + d * (pieces[p + 2] + d * (pieces[p + 3] + d * pieces[p + 4]));
  }

  /** The first derivative. */
  public double slope(double x) {
    int p = pieceAt(x);
    double d = x - pieces[p];
    return pieces[p + 2] + d * (2 * pieces[p + 3] + d * 3 * pieces[p + 4]);
  }

  /** The second derivative, which jumps at the points. */
  public double curvature(double x) {
    int p = pieceAt(x);
    return 2 * pieces[p + 3] + 6 * pieces[p + 4] * (x - pieces[p]);
  }

  /** The x of each given point. */
  public double[] xs() {
    return xs.clone();
  }

  /** The y of each given point. */
  public double[] ys() {
    return ys.clone();
  }

  /** Whether every point has the same y. */
  public boolean isConstant() {
    return Arrays.stream(ys).allMatch(y -> y == ys[0]);
  }

  private int pieceAt(double x) {
    int found = Arrays.binarySearch(xs, x);
    return 5 * (found >= 0 ? found + 1 : -found - 1);
  }

  private static double[] slopes(double[] xs, double[] ys) {
    int n = xs.length;
    double[] slopes = new double[n];
    double[] width = new double[n - 1];
    double[] secant = new double[n - 1];
    for (int i = 0; i < n - 1; i++) {
      width[i] = xs[i + 1] - xs[i];
      secant[i] = (ys[i + 1] - ys[i]) / width[i];
    }
    if (n == 2) {
      Arrays.fill(slopes, secant[0]);
    } else if (n > 2) {
      for (int i = 1; i < n - 1; i++) {
        if (secant[i - 1] * secant[i] > 0) {
          double before = 2 * width[i] + width[i - 1];
          double after = width[i] + 2 * width[i - 1];
          slopes[i] = (before + after) / (before / secant[i - 1] + after / secant[i]);
        }
      }
      slopes[0] = endSlope(width[0], width[1], secant[0], secant[1]);
      slopes[n - 1] = endSlope(width[n - 2], width[n - 3], secant[n - 2], secant[n - 3]);
    }
    return slopes;
  }

  private static double endSlope(double width, double nextWidth, double secant, double nextSecant) {
    double slope = ((2 * width + nextWidth) * secant - width * nextSecant) / (width + nextWidth);
    if (Math.signum(slope) != Math.signum(secant)) {
      return 0;
    }
    boolean turns = Math.signum(secant) != Math.signum(nextSecant);
    return turns && Math.abs(slope) > 3 * Math.abs(secant) ? 3 * secant : slope;
  }
}
