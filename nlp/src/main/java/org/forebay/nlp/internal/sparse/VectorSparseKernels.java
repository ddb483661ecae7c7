package org.forebay.nlp.internal.sparse;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The sparse loops for as many lanes as the processor's vectors hold. See {@link OutOfLine}. */
public final class VectorSparseKernels implements SparseKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  private final MethodHandle linear =
      OutOfLine.loop(
          MethodHandles.lookup(), "linearLoop", Sums.class, double[].class, double[].class);
  private final MethodHandle products =
      OutOfLine.loop(
          MethodHandles.lookup(),
          "productsLoop",
          Sums.class,
          double[].class,
          double[].class,
          double[].class,
          boolean.class);
  private final MethodHandle eliminate =
      OutOfLine.loop(
          MethodHandles.lookup(), "eliminateLoop", Sweep.class, double[].class, double[].class);

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public void linear(Sums sums, double[] x, double[] out) {
    try {
      linear.invokeExact(sums, x, out);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  @Override
  public void products(Sums sums, double[] a, double[] x, double[] out, boolean add) {
    try {
      products.invokeExact(sums, a, x, out, add);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  @Override
  public void eliminate(Sweep sweep, double[] a, double[] x) {
    try {
      eliminate.invokeExact(sweep, a, x);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  static void linearLoop(Sums sums, double[] x, double[] out) {
    int[] right = sums.right;
    double[] coefficient = sums.coefficient;
    int k = 0;
    for (int r = 0; r < sums.target.length; r++) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int end = sums.end[r]; k < end; k++) {
        sum = sum.add(fromArray(SPECIES, x, right[k] * WIDTH).mul(coefficient[k]));
      }
      sum.intoArray(out, sums.target[r] * WIDTH);
    }
  }

  static void productsLoop(Sums sums, double[] a, double[] x, double[] out, boolean add) {
    int[] left = sums.left;
    int[] right = sums.right;
    int k = 0;
    for (int r = 0; r < sums.target.length; r++) {
      DoubleVector sum =
          add ? fromArray(SPECIES, out, sums.target[r] * WIDTH) : DoubleVector.zero(SPECIES);
      for (int end = sums.end[r]; k < end; k++) {
        sum =
            sum.add(
                fromArray(SPECIES, a, left[k] * WIDTH)
                    .mul(fromArray(SPECIES, x, right[k] * WIDTH)));
      }
      sum.intoArray(out, sums.target[r] * WIDTH);
    }
  }

  static void eliminateLoop(Sweep sweep, double[] a, double[] x) {
    int[] left = sweep.left;
    int[] right = sweep.right;
    int k = 0;
    for (int r = 0; r < sweep.target.length; r++) {
      int target = sweep.target[r] * WIDTH;
      int finish = sweep.finish[r];
      if (finish == Sweep.BUNDLE) {
        DoubleVector first = fromArray(SPECIES, x, target);
        DoubleVector second = fromArray(SPECIES, x, target + WIDTH);
        DoubleVector third = fromArray(SPECIES, x, target + 2 * WIDTH);
        DoubleVector fourth = fromArray(SPECIES, x, target + 3 * WIDTH);
        for (int end = sweep.end[r]; k < end; k++) {
          DoubleVector factor = fromArray(SPECIES, x, right[k] * WIDTH);
          int at = left[k] * WIDTH;
          first = first.sub(fromArray(SPECIES, a, at).mul(factor));
          second = second.sub(fromArray(SPECIES, a, at + WIDTH).mul(factor));
          third = third.sub(fromArray(SPECIES, a, at + 2 * WIDTH).mul(factor));
          fourth = fourth.sub(fromArray(SPECIES, a, at + 3 * WIDTH).mul(factor));
        }
        first.intoArray(x, target);
        second.intoArray(x, target + WIDTH);
        third.intoArray(x, target + 2 * WIDTH);
        fourth.intoArray(x, target + 3 * WIDTH);
        continue;
      }
      DoubleVector rest = fromArray(SPECIES, x, target);
      for (int end = sweep.end[r]; k < end; k++) {
        rest =
            rest.sub(
                fromArray(SPECIES, a, left[k] * WIDTH)
                    .mul(fromArray(SPECIES, x, right[k] * WIDTH)));
      }
      if (finish == Sweep.PIVOT) {
        DoubleVector.broadcast(SPECIES, 1.0).div(rest.sqrt()).intoArray(x, target);
      } else {
        rest.mul(fromArray(SPECIES, a, finish * WIDTH)).intoArray(x, target);
      }
    }
  }
}
