package org.forebay.nlp.internal.hydro;

import org.forebay.data.Plant;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.ProgramBuilder;
import org.forebay.nlp.internal.ipm.Term;

/**
 * An hour's power from turbine flow q, outflow o and mean storage v:
 *
 * <pre>
 *   P = 0.00981 efficiency(q) q (level(v) - tailwater(o))
 * </pre>
 */
final class PowerTerm implements Term {
  private static final int TURBINE = 0;
  private static final int OUTFLOW = 1;
  private static final int STORAGE = 2;

  private final Piece efficiency;
  private final Piece level;
  private final Piece tailwater;

  PowerTerm(Plant plant) {
    efficiency = Piece.of(plant.turbine().efficiency());
    level = Piece.of(plant.level());
    tailwater = Piece.of(plant.tailwater());
  }

  /** Leaves out the arguments of flat curves, which would only fill the Newton matrix. */
  Expression applyTo(
      ProgramBuilder program, Expression turbine, Expression outflow, Expression meanStorage) {
    return program.term(
        this,
        turbine,
        tailwater.isWholeCurve() ? Expression.ZERO : outflow,
        level.isWholeCurve() ? Expression.ZERO : meanStorage);
  }

  @Override
  public boolean couples(int first, int second) {
    if (first == TURBINE && second == TURBINE) {
      return !efficiency.isWholeCurve();
    }
    return first + second != OUTFLOW + STORAGE;
  }

  @Override
  public void evaluate(double[] in, int from, double[] out, int to, int stride) {
    evaluateLanes(in, from, out, to, stride, 1);
  }

  @Override
  public void evaluateLanes(double[] in, int from, double[] out, int to, int stride, int lanes) {
    // Lanes mostly lie in the same pieces as their neighbours.
    Piece atQ = efficiency;
    Piece atO = tailwater;
    Piece atV = level;
    for (int lane = 0; lane < lanes; lane++) {
      double q = in[from + lane + TURBINE * stride];
      double o = in[from + lane + OUTFLOW * stride];
      double v = in[from + lane + STORAGE * stride];
      atQ = atQ.holding(q);
      atO = atO.holding(o);
      atV = atV.holding(v);
      double eta = Plant.MW_PER_M3S_M * atQ.value(q);
      double etaSlope = Plant.MW_PER_M3S_M * atQ.slope(q);
      double perMetre = eta * q;
      double perMetreSlope = eta + etaSlope * q;
      double head = atV.value(v) - atO.value(o);
      double headByO = -atO.slope(o);
      double headByV = atV.slope(v);
      int at = to + lane;
      out[at] = perMetre * head;
      out[at + stride] = perMetreSlope * head;
      out[at + 2 * stride] = perMetre * headByO;
      out[at + 3 * stride] = perMetre * headByV;
      out[at + 4 * stride] = (2 * etaSlope + Plant.MW_PER_M3S_M * atQ.curvature(q) * q) * head;
      out[at + 5 * stride] = perMetreSlope * headByO;
      out[at + 6 * stride] = -perMetre * atO.curvature(o);
      out[at + 7 * stride] = perMetreSlope * headByV;
      out[at + 9 * stride] = perMetre * atV.curvature(v);
    }
  }
}
