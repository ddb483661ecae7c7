package org.forebay.sdp.internal.rbf;

import java.util.Arrays;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.ipm.Term;

/**
 * Evaluates a {@link Surface} with its derivatives. In the letters used there, node j adds
 *
 * <pre>
 *   to the gradient   3 (m d - r b)             m = a r - (b . d) / r
 *   to the Hessian    3 (m I + d v' + v d')     v = (a + (b . d) / r^2) d / (2 r) - b / r
 * </pre>
 */
final class SurfaceTerm implements Term {
  /** Added to r^2, so that a point on a node divides by no zero. */
  private static final double TINY = 1e-60;

  private final Box box;
  private final double[][] nodes;
  private final double[] coefficients;
  private final int size;
  private final double[] u;
  private final double[] d;
  private final double[] v;
  private final double[] gradient;
  private final double[] hessian;

  SurfaceTerm(Box box, double[][] nodes, double[] coefficients) {
    this.box = box;
    this.nodes = nodes;
    this.coefficients = coefficients;
    size = box.dimensions();
    u = new double[size];
    d = new double[size];
    v = new double[size];
    gradient = new double[size];
    hessian = new double[size * (size + 1) / 2];
  }

  @Override
  public void evaluate(double[] in, int from, double[] out, int to, int stride) {
    int tail = nodes.length * (size + 1);
    double value = coefficients[tail];
    for (int i = 0; i < size; i++) {
      u[i] = (in[from + i * stride] - box.low(i)) / box.width(i);
      value += coefficients[tail + 1 + i] * u[i];
    }
    Arrays.fill(gradient, 0);
    Arrays.fill(hessian, 0);
    double diagonal = 0;
    for (int j = 0, at = 0; j < nodes.length; j++, at += size + 1) {
      double square = TINY;
      double bd = 0;
      for (int i = 0; i < size; i++) {
        d[i] = u[i] - nodes[j][i];
        square += d[i] * d[i];
        bd += coefficients[at + 1 + i] * d[i];
      }
      double a = coefficients[at];
      double r = Math.sqrt(square);
      double overR = 1 / r;
      double m = a * r - bd * overR;
      double along = (a + bd * overR * overR) * overR / 2;
      value += r * (a * square - 3 * bd);
      diagonal += m;
      for (int i = 0, entry = 0; i < size; i++) {
        double b = coefficients[at + 1 + i];
        gradient[i] += m * d[i] - r * b;
        v[i] = along * d[i] - b * overR;
        for (int k = 0; k <= i; k++) {
          hessian[entry++] += d[i] * v[k] + v[i] * d[k];
        }
      }
    }
    out[to] = value;
    for (int i = 0, entry = 0; i < size; i++) {
      out[to + (1 + i) * stride] = (3 * gradient[i] + coefficients[tail + 1 + i]) / box.width(i);
      for (int k = 0; k <= i; k++, entry++) {
        out[to + (1 + size + entry) * stride] =
            3 * (hessian[entry] + (k == i ? diagonal : 0)) / (box.width(i) * box.width(k));
      }
    }
  }
}
