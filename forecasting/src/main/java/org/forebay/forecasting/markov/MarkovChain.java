package org.forebay.forecasting.markov;

import java.util.Arrays;
import org.forebay.data.InputException;

/**
 * A Markov chain of order r with one transition matrix per lag, after Ching et al. The next day's
 * distribution is the weighted sum, over the lags, of the row for the state that many days before.
 * It needs r K^2 numbers for K states, where a full chain needs K^(r+1).
 *
 * <p>A state that was never seen to lead anywhere leads to each state by its frequency.
 */
public final class MarkovChain {
  /** Stands for a day whose state is not known. It keeps its place in the calendar. */
  public static final int MISSING = -1;

  private final double[] frequencies;
  private final double[][][] matrices;
  private final double[] weights;

  private MarkovChain(double[] frequencies, double[][][] matrices, double[] weights) {
    this.frequencies = frequencies;
    this.matrices = matrices;
    this.weights = weights;
  }

  /** Fits a chain with the likeliest weights. */
  public static MarkovChain fit(int[] days, int states, int order) {
    return fit(days, states, order, LagWeighting.LIKELIHOOD);
  }

  /**
   * Fits a chain.
   *
   * @param days the state of each consecutive day, counted from 0, or {@link #MISSING}
   * @param states how many there are, whether or not all occur
   */
  public static MarkovChain fit(int[] days, int states, int order, LagWeighting weighting) {
    if (states < 1 || order < 1) {
      throw new InputException(
          "Cannot fit a chain of order " + order + " with " + states + " states.",
          "Give at least 1 for each.");
    }
    requireStates(days, states);
    if (Arrays.stream(days).allMatch(state -> state == MISSING)) {
      throw new InputException("No day has a state to fit a chain to.", "Give at least one.");
    }
    double[] counts = new double[states];
    Arrays.stream(days).filter(state -> state != MISSING).forEach(state -> counts[state]++);
    double[] frequencies = shares(counts);
    double[][][] matrices = new double[order][][];
    Arrays.setAll(matrices, index -> matrix(days, index + 1, frequencies));
    double[] weights =
        switch (weighting) {
          case LIKELIHOOD -> LagWeights.byLikelihood(days, matrices);
          case LINEAR_PROGRAM -> LagWeights.byLinearProgram(frequencies, matrices);
        };
    return new MarkovChain(frequencies, matrices, weights);
  }

  public int states() {
    return frequencies.length;
  }

  public int order() {
    return weights.length;
  }

  /** The share of the known days that each state has. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** The weights of the lags 1 to r. They add up to 1. */
  public double[] weights() {
    return weights.clone();
  }

  /** The probability of state {@code to}, {@code lag} days after state {@code from}. */
  public double transition(int lag, int from, int to) {
    return matrices[lag - 1][from][to];
  }

  /**
   * The probability of each state on the day after the given ones, which are in calendar order. A
   * lag whose day is missing or not given contributes the frequencies.
   */
  public double[] next(int... days) {
    requireStates(days, states());
    double[] next = new double[states()];
    for (int lag = 1; lag <= order(); lag++) {
      int from = lag <= days.length ? days[days.length - lag] : MISSING;
      double[] row = from == MISSING ? frequencies : matrices[lag - 1][from];
      for (int to = 0; to < next.length; to++) {
        next[to] += weights[lag - 1] * row[to];
      }
    }
    return next;
  }

  private static double[][] matrix(int[] days, int lag, double[] frequencies) {
    double[][] counts = new double[frequencies.length][frequencies.length];
    for (int day = lag; day < days.length; day++) {
      if (days[day - lag] != MISSING && days[day] != MISSING) {
        counts[days[day - lag]][days[day]]++;
      }
    }
    return Arrays.stream(counts)
        .map(row -> Arrays.stream(row).sum() > 0 ? shares(row) : frequencies)
        .toArray(double[][]::new);
  }

  static double[] shares(double[] amounts) {
    double total = Arrays.stream(amounts).sum();
    return Arrays.stream(amounts).map(amount -> amount / total).toArray();
  }

  private static void requireStates(int[] days, int states) {
    for (int state : days) {
      if (state < MISSING || state >= states) {
        throw new InputException(
            "A day has state " + state + " in a chain of " + states + " states.",
            "Count states from 0, and mark a missing day with MarkovChain.MISSING.");
      }
    }
  }
}
