package org.forebay.nlp.internal.sparse;

import java.util.Arrays;

/**
 * One symmetric positive definite system per outcome, joined only through their shared unknowns.
 *
 * <pre>
 *   A[w] x[w] + B[w] c = r[w]                     for each outcome w
 *   sum of p[w] (B[w]' x[w] + C[w] c - t[w]) = 0
 * </pre>
 *
 * <p>Outcomes are factored a block of lanes at a time. Their Schur complements on c are summed in
 * the order of the outcomes, so the result does not depend on the width of a block.
 */
public final class ArrowSystem {
  private final CholeskyPattern pattern;
  private final SparseKernels kernels;
  private final int width;
  private final double[][] matrices;
  private final double[][] vectors;
  private final DenseCholesky schur;
  private final double[] shared;

  public ArrowSystem(CholeskyPattern pattern, SparseKernels kernels, int blocks) {
    this.pattern = pattern;
    this.kernels = kernels;
    width = kernels.width();
    matrices = new double[blocks][(pattern.entries() + 1) * width];
    vectors = new double[blocks][pattern.size * width];
    for (double[] matrix : matrices) {
      Arrays.fill(matrix, pattern.one() * width, matrix.length, 1);
    }
    schur = new DenseCholesky(pattern.size - pattern.locals);
    shared = new double[pattern.size - pattern.locals];
  }

  /** The lanes to fill with A, B and C before {@link #factorBlock}, which overwrites them. */
  public double[] matrix(int block) {
    return matrices[block];
  }

  /** The lanes to fill with r and t before {@link #solve}, which leaves x and c in them. */
  public double[] vector(int block) {
    return vectors[block];
  }

  public void factorBlock(int block) {
    kernels.eliminate(pattern.factor, matrices[block], matrices[block]);
  }

  /** Whether an outcome's A proved positive definite. */
  public boolean isDefinite(int outcome) {
    double[] matrix = matrices[outcome / width];
    int lane = outcome % width;
    for (int root : pattern.roots) {
      // A bad pivot leaves NaN or infinity in everything that depends on it.
      if (!(matrix[pattern.diagonal[root] * width + lane] < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  /** Joins the factored blocks, and tells whether the whole system is positive definite. */
  public boolean factorShared(double[] probabilities, int outcomes) {
    weigh(matrices, pattern.firstShared(), probabilities, outcomes, schur.lower());
    return schur.factor();
  }

  public void solve(double[] probabilities, int outcomes) {
    for (int block = 0; block * width < outcomes; block++) {
      kernels.eliminate(pattern.forward, matrices[block], vectors[block]);
    }
    weigh(vectors, pattern.locals, probabilities, outcomes, shared);
    schur.solve(shared);
    for (int block = 0; block * width < outcomes; block++) {
      for (int i = 0; i < shared.length; i++) {
        int at = (pattern.locals + i) * width;
        Arrays.fill(vectors[block], at, at + width, shared[i]);
      }
      kernels.eliminate(pattern.backward, matrices[block], vectors[block]);
    }
  }

  private void weigh(
      double[][] blocks, int firstSlot, double[] weights, int outcomes, double[] sum) {
    Arrays.fill(sum, 0);
    for (int outcome = 0; outcome < outcomes; outcome++) {
      double[] lanes = blocks[outcome / width];
      double weight = weights[outcome];
      int at = firstSlot * width + outcome % width;
      for (int i = 0; i < sum.length; i++, at += width) {
        sum[i] += weight * lanes[at];
      }
    }
  }
}
