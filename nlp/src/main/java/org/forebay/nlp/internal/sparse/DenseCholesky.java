package org.forebay.nlp.internal.sparse;

/** A small dense Cholesky factorisation in place, which allocates nothing. */
final class DenseCholesky {
  private final int size;
  private final double[] lower;

  DenseCholesky(int size) {
    this.size = size;
    lower = new double[size * (size + 1) / 2];
  }

  /** The lower triangle by columns. Factoring leaves L here, with its diagonal inverted. */
  double[] lower() {
    return lower;
  }

  /** Returns false if the matrix is not positive definite. */
  boolean factor() {
    for (int j = 0, column = 0; j < size; column += size - j, j++) {
      if (!(lower[column] > 0)) {
        return false;
      }
      int end = column + size - j;
      double inverse = 1 / Math.sqrt(lower[column]);
      lower[column] = inverse;
      for (int a = column + 1; a < end; a++) {
        lower[a] *= inverse;
      }
      for (int a = column + 1, target = end; a < end; a++) {
        double factor = lower[a];
        for (int b = a; b < end; b++) {
          lower[target++] -= factor * lower[b];
        }
      }
    }
    return true;
  }

  void solve(double[] x) {
    int at = 0;
    for (int j = 0; j < size; j++) {
      double value = x[j] * lower[at++];
      x[j] = value;
      for (int i = j + 1; i < size; i++) {
        x[i] -= lower[at++] * value;
      }
    }
    for (int j = size - 1; j >= 0; j--) {
      double rest = x[j];
      for (int i = size - 1; i > j; i--) {
        rest -= lower[--at] * x[i];
      }
      x[j] = rest * lower[--at];
    }
  }
}
