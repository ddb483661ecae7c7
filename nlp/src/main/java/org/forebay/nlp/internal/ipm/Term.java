package org.forebay.nlp.internal.ipm;

/** A smooth nonlinear function of a few arguments, the same for every outcome. */
public interface Term {
  /** False where the second derivative by these two arguments is always zero. */
  default boolean couples(int first, int second) {
    return true;
  }

  /**
   * Evaluates one lane. Argument a is {@code in[from + a * stride]}. The results go to {@code
   * out[to + k * stride]}: the value, the gradient, then the Hessian's lower triangle by rows.
   */
  void evaluate(double[] in, int from, double[] out, int to, int stride);

  /** Evaluates the first lanes of a block, whose width is the stride. */
  default void evaluateLanes(double[] in, int from, double[] out, int to, int stride, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      evaluate(in, from + lane, out, to + lane, stride);
    }
  }

  /** How many numbers {@link #evaluate} writes. */
  static int results(int arity) {
    return (arity + 1) * (arity + 2) / 2;
  }
}
