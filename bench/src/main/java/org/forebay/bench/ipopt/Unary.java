package org.forebay.bench.ipopt;

import java.util.function.DoubleUnaryOperator;
import org.forebay.nlp.internal.ipm.Term;

/** A function of one argument, with its first and second derivative. */
record Unary(DoubleUnaryOperator value, DoubleUnaryOperator slope, DoubleUnaryOperator curvature)
    implements Term {
  @Override
  public void evaluate(double[] in, int from, double[] out, int to, int stride) {
    out[to] = value.applyAsDouble(in[from]);
    out[to + stride] = slope.applyAsDouble(in[from]);
    out[to + 2 * stride] = curvature.applyAsDouble(in[from]);
  }
}
