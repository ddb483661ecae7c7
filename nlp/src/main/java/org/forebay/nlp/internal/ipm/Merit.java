package org.forebay.nlp.internal.ipm;

import java.util.Arrays;

/**
 * What the line search lowers: the barrier problem's cost, plus a toll on each row's residual.
 *
 * <pre>
 *   f + sum over rows of  price e - mu log(s e) + toll |g - s + e|
 * </pre>
 *
 * <p>Each toll is kept above its row's multiplier. One toll for all rows would have to exceed the
 * greatest, and would then cut short every step along a curved row.
 */
final class Merit {
  private final Iterate point;
  private final double[] prices;
  private final double[][] tolls;
  private final double[] onlyCost;
  private final double[] force;
  private double mu;

  Merit(Iterate point) {
    this.point = point;
    prices = point.program.price;
    tolls = new double[point.probabilities.length][prices.length];
    onlyCost = new double[(prices.length + 1) * point.width];
    Arrays.fill(onlyCost, prices.length * point.width, onlyCost.length, -1);
    force = new double[point.program.layout.unknowns * point.width];
  }

  void reset(double barrier) {
    mu = barrier;
    for (double[] toll : tolls) {
      Arrays.fill(toll, 0);
    }
  }

  /** The merit if each row's larger slack took up the residual wherever that helps. */
  double value() {
    return sum(false);
  }

  /** Lets those slacks take it up. */
  void absorbResiduals() {
    sum(true);
  }

  private double rowMerit(Slacks rows, int i, double price, double toll, boolean keep) {
    double s = rows.s[i];
    double e = rows.e[i];
    double residual = rows.g[i] - s + e;
    double plain = price * e - mu * StrictMath.log(s * e) + toll * Math.abs(residual);
    if (Math.abs(residual) > Math.max(s, e) / 2) {
      return plain;
    }
    double room = s >= e ? s + residual : s;
    double excess = s >= e ? e : e - residual;
    double absorbed = price * excess - mu * StrictMath.log(room * excess);
    if (keep && absorbed < plain) {
      rows.s[i] = room;
      rows.e[i] = excess;
    }
    return Math.min(plain, absorbed);
  }

  private double sum(boolean keep) {
    double merit = 0;
    for (int outcome = 0; outcome < point.outcomes; outcome++) {
      Block block = point.blocks[outcome / point.width];
      Slacks rows = block.rows;
      double sum = block.cost(outcome % point.width);
      for (int r = 0, i = outcome % point.width; r < prices.length; r++, i += point.width) {
        sum += rowMerit(rows, i, prices[r], tolls[outcome][r], keep);
      }
      merit += point.probabilities[outcome] * sum;
    }
    return merit;
  }

  /** Raises the tolls until the step leads downhill, and returns the slope along it. */
  double slopeAlongStep() {
    double slope = 0;
    double tolled = 0;
    for (int outcome = 0; outcome < point.outcomes; outcome++) {
      int b = outcome / point.width;
      int lane = outcome % point.width;
      Slacks rows = point.blocks[b].rows;
      if (lane == 0) {
        point.blocks[b].force(onlyCost, force);
      }
      double smooth = 0;
      double rough = 0;
      for (int i = lane; i < force.length; i += point.width) {
        smooth -= force[i] * point.step(b)[i];
      }
      for (int r = 0, i = lane; r < prices.length; r++, i += point.width) {
        tolls[outcome][r] = Math.max(tolls[outcome][r], 1.5 * Math.abs(rows.z[i] + rows.dz[i]));
        smooth += (prices[r] - mu / rows.e[i]) * rows.de[i] - mu * rows.ds[i] / rows.s[i];
        rough += tolls[outcome][r] * Math.abs(rows.g[i] - rows.s[i] + rows.e[i]);
      }
      slope += point.probabilities[outcome] * smooth;
      tolled += point.probabilities[outcome] * rough;
    }
    if (tolled > 0 && slope > 0.9 * tolled) {
      double factor = 1.5 * slope / tolled;
      for (double[] toll : tolls) {
        Arrays.setAll(toll, r -> factor * toll[r]);
      }
      tolled *= factor;
    }
    return slope - tolled;
  }
}
