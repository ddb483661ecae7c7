package org.forebay.bench.ipopt;

import org.forebay.data.Curve;
import org.forebay.data.Plant;
import org.forebay.nlp.internal.ipm.Term;

/**
 * A plant's power from turbine flow q, spill s and mean storage v: {@code g(q) h}, where {@code g =
 * 0.00981 efficiency(q) q} and {@code h = level(v) - tailwater(q + s)}.
 */
record Power(Plant plant) implements Term {
  @Override
  public boolean couples(int first, int second) {
    boolean flatTail = plant.tailwater().isConstant();
    return switch (Math.max(first, second)) {
      case 0 -> !flatTail || !plant.turbine().efficiency().isConstant();
      case 1 -> !flatTail;
      default -> Math.min(first, second) != 1 && !plant.level().isConstant();
    };
  }

  @Override
  public void evaluate(double[] in, int from, double[] out, int to, int stride) {
    double q = in[from];
    double outflow = q + in[from + stride];
    double v = in[from + 2 * stride];
    Curve efficiency = plant.turbine().efficiency();
    double g = Plant.MW_PER_M3S_M * efficiency.at(q) * q;
    double g1 = Plant.MW_PER_M3S_M * (efficiency.at(q) + efficiency.slope(q) * q);
    double g2 = Plant.MW_PER_M3S_M * (2 * efficiency.slope(q) + efficiency.curvature(q) * q);
    double h = plant.level().at(v) - plant.tailwater().at(outflow);
    double hs = -plant.tailwater().slope(outflow);
    double hss = -plant.tailwater().curvature(outflow);
    double hv = plant.level().slope(v);
    double[] results = {
      g * h,
      g1 * h + g * hs,
      g * hs,
      g * hv,
      g2 * h + 2 * g1 * hs + g * hss,
      g1 * hs + g * hss,
      g * hss,
      g1 * hv,
      0,
      g * plant.level().curvature(v)
    };
    for (int k = 0; k < results.length; k++) {
      out[to + k * stride] = results[k];
    }
  }
}
