package org.forebay.studies.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.forecasting.internal.Cancellation;

/**
 * Fast-forward selection of equally likely scenarios (Heitsch and Roemisch).
 *
 * @param kept the indices of the chosen scenarios, in the order of choice
 * @param probabilities of the kept ones: each takes over from the dropped ones nearest to it
 * @param distance the Kantorovich distance from the full set, with the Euclidean norm
 */
record Reduction(List<Integer> kept, List<Double> probabilities, double distance) {
  static Reduction of(List<double[]> scenarios, int count) {
    int size = scenarios.size();
    double[][] apart = new double[size][size];
    for (int one = 0; one < size; one++) {
      Cancellation.check();
      for (int other = 0; other < one; other++) {
        apart[one][other] = MathArrays.distance(scenarios.get(one), scenarios.get(other));
        apart[other][one] = apart[one][other];
      }
    }
    double[] gaps = new double[size];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    int[] nearest = new int[size];
    boolean[] taken = new boolean[size];
    List<Integer> kept = new ArrayList<>();
    while (kept.size() < count) {
      Cancellation.check();
      int best = best(apart, gaps, taken);
      for (int other = 0; other < size; other++) {
        if (apart[best][other] < gaps[other]) {
          gaps[other] = apart[best][other];
          nearest[other] = kept.size();
        }
      }
      taken[best] = true;
      kept.add(best);
    }
    double[] probabilities = new double[count];
    Arrays.stream(nearest).forEach(index -> probabilities[index] += 1.0 / size);
    return new Reduction(
        kept, Arrays.stream(probabilities).boxed().toList(), Arrays.stream(gaps).sum() / size);
  }

  /** The scenario whose choice leaves the least distance. */
  private static int best(double[][] apart, double[] gaps, boolean[] taken) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int candidate = 0; candidate < gaps.length; candidate++) {
      if (!taken[candidate]) {
        double[] row = apart[candidate];
        double sum = 0;
        for (int other = 0; other < gaps.length; other++) {
          sum += Math.min(gaps[other], row[other]);
        }
        if (sum < least) {
          least = sum;
          best = candidate;
        }
      }
    }
    return best;
  }
}
