package org.forebay.forecasting.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** Estimates the weights of the lags. Matrices are indexed [lag - 1][from][to]. */
final class LagWeights {
  private static final int MAX_ITERATIONS = 2000;

  /** On the absolute change of a weight in one iteration. */
  private static final double TOLERANCE = 1e-8;

  /** Frequencies move by about one over the days, which the solver's default would call zero. */
  private static final double SIMPLEX_TOLERANCE = 1e-10;

  private LagWeights() {}

  /** Expectation-maximisation. The likelihood is concave in the weights, so any start will do. */
  static double[] byLikelihood(int[] days, double[][][] matrices) {
    List<double[]> evidence = evidence(days, matrices);
    double[] weights = new double[matrices.length];
    if (evidence.isEmpty()) {
      weights[0] = 1;
      return weights;
    }
    Arrays.fill(weights, 1.0 / weights.length);
    double change = 1;
    for (int iteration = 0; iteration < MAX_ITERATIONS && change > TOLERANCE; iteration++) {
      double[] shares = new double[weights.length];
      for (double[] byLag : evidence) {
        double likelihood = 0;
        for (int lag = 0; lag < weights.length; lag++) {
          likelihood += weights[lag] * byLag[lag];
        }
        for (int lag = 0; lag < weights.length; lag++) {
          shares[lag] += weights[lag] * byLag[lag] / likelihood;
        }
      }
      change = 0;
      for (int lag = 0; lag < weights.length; lag++) {
        change = Math.max(change, Math.abs(shares[lag] / evidence.size() - weights[lag]));
        weights[lag] = shares[lag] / evidence.size();
      }
    }
    return weights;
  }

  /** For each day whose whole history is known, the probability that each lag gave it. */
  private static List<double[]> evidence(int[] days, double[][][] matrices) {
    List<double[]> evidence = new ArrayList<>();
    int unbroken = 0;
    for (int day = 0; day < days.length; day++) {
      unbroken = days[day] == MarkovChain.MISSING ? 0 : unbroken + 1;
      if (unbroken > matrices.length) {
        double[] byLag = new double[matrices.length];
        for (int lag = 1; lag <= byLag.length; lag++) {
          byLag[lag - 1] = matrices[lag - 1][days[day - lag]][days[day]];
        }
        evidence.add(byLag);
      }
    }
    return evidence;
  }

  /**
   * Minimises the 1-norm of x - sum over lags of w[lag] x Q[lag], for the frequencies x. The
   * unknowns are the weights, then a bound on each state's residual.
   */
  static double[] byLinearProgram(double[] frequencies, double[][][] matrices) {
    int order = matrices.length;
    int unknowns = order + frequencies.length;
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int to = 0; to < frequencies.length; to++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] row = new double[unknowns];
        for (int lag = 0; lag < order; lag++) {
          for (int from = 0; from < frequencies.length; from++) {
            row[lag] += sign * frequencies[from] * matrices[lag][from][to];
          }
        }
        row[order + to] = 1;
        constraints.add(new LinearConstraint(row, Relationship.GEQ, sign * frequencies[to]));
      }
    }
    double[] total = new double[unknowns];
    Arrays.fill(total, 0, order, 1);
    constraints.add(new LinearConstraint(total, Relationship.EQ, 1));
    double[] cost = new double[unknowns];
    Arrays.fill(cost, order, unknowns, 1);
    double[] solution =
        new SimplexSolver(SIMPLEX_TOLERANCE, 10, SIMPLEX_TOLERANCE / 100)
            .optimize(
                new LinearObjectiveFunction(cost, 0),
                new LinearConstraintSet(constraints),
                new NonNegativeConstraint(true),
                PivotSelectionRule.BLAND)
            .getPoint();
    return MarkovChain.shares(
        Arrays.stream(solution, 0, order).map(weight -> Math.max(0, weight)).toArray());
  }
}
