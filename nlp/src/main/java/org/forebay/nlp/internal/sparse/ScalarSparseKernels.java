package org.forebay.nlp.internal.sparse;

/** The sparse loops for one lane. */
final class ScalarSparseKernels implements SparseKernels {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public void linear(Sums sums, double[] x, double[] out) {
    int k = 0;
    for (int r = 0; r < sums.target.length; r++) {
      double sum = 0;
      for (int end = sums.end[r]; k < end; k++) {
        sum += x[sums.right[k]] * sums.coefficient[k];
      }
      out[sums.target[r]] = sum;
    }
  }

  @Override
  public void products(Sums sums, double[] a, double[] x, double[] out, boolean add) {
    int k = 0;
    for (int r = 0; r < sums.target.length; r++) {
      double sum = add ? out[sums.target[r]] : 0;
      for (int end = sums.end[r]; k < end; k++) {
        sum += a[sums.left[k]] * x[sums.right[k]];
      }
      out[sums.target[r]] = sum;
    }
  }

  @Override
  public void eliminate(Sweep sweep, double[] a, double[] x) {
    int k = 0;
    for (int r = 0; r < sweep.target.length; r++) {
      int target = sweep.target[r];
      int finish = sweep.finish[r];
      double rest = x[target];
      if (finish == Sweep.BUNDLE) {
        double second = x[target + 1];
        double third = x[target + 2];
        double fourth = x[target + 3];
        for (int end = sweep.end[r]; k < end; k++) {
          double factor = x[sweep.right[k]];
          int left = sweep.left[k];
          rest -= a[left] * factor;
          second -= a[left + 1] * factor;
          third -= a[left + 2] * factor;
          fourth -= a[left + 3] * factor;
        }
        x[target] = rest;
        x[target + 1] = second;
        x[target + 2] = third;
        x[target + 3] = fourth;
        continue;
      }
      for (int end = sweep.end[r]; k < end; k++) {
        rest -= a[sweep.left[k]] * x[sweep.right[k]];
      }
      x[target] = finish == Sweep.PIVOT ? 1 / Math.sqrt(rest) : rest * a[finish];
    }
  }
}
