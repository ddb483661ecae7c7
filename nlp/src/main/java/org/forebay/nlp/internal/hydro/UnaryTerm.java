package org.forebay.nlp.internal.hydro;

import java.util.function.DoubleUnaryOperator;
import org.forebay.data.Curve;
import org.forebay.data.EndValue;
import org.forebay.nlp.internal.ipm.Term;

/** A term of one argument, from a function and its two derivatives. */
record UnaryTerm(
    DoubleUnaryOperator value, DoubleUnaryOperator slope, DoubleUnaryOperator curvature)
    implements Term {

  static UnaryTerm of(Curve curve) {
    return new UnaryTerm(curve::at, curve::slope, curve::curvature);
  }

  static UnaryTerm of(EndValue water) {
    return new UnaryTerm(water::worth, water::marginal, water::marginalSlope);
  }

  @Override
  public void evaluate(double[] in, int from, double[] out, int to, int stride) {
    out[to] = value.applyAsDouble(in[from]);
    out[to + stride] = slope.applyAsDouble(in[from]);
    out[to + 2 * stride] = curvature.applyAsDouble(in[from]);
  }
}
