package org.forebay.sdp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.sdp.internal.rbf.Interpolator;
import org.forebay.sdp.internal.rbf.Surface;

/** Bellman's recursion: from the last day back, solve the day at every node and fit the results. */
public final class Recursion {
  /**
   * Nodes are solved in runs, each from the solution of the one before. Runs have a fixed length so
   * that no result depends on the number of threads.
   */
  private static final int RUN = 8;

  private final ValueFunctions values;
  private final Interpolator interpolator;
  private final Engine engine;
  private final List<DayProblem> problems;
  private final double[] errors;

  public Recursion(ValueFunctions values, Interpolator interpolator, Engine engine) {
    this.values = values;
    this.interpolator = interpolator;
    this.engine = engine;
    problems =
        engine
            .workers()
            .map(
                values.days(),
                day -> DayProblem.atNodes(values.basin(), day, values.boxAfter(day)));
    errors = new double[values.days()];
  }

  /** Fits every day. */
  public void run() {
    long states =
        IntStream.range(0, values.days()).map(day -> values.weather().statesOn(day).length).sum();
    engine.tally().begin("Water values", states * interpolator.count());
    for (int day = values.days() - 1; day >= 0; day--) {
      stage(day);
    }
  }

  /** Fits one day, given the next. */
  public void stage(int day) {
    Weather weather = values.weather();
    int[] states = weather.statesOn(day);
    int runs = (interpolator.count() + RUN - 1) / RUN;
    double[][][] samples = new double[states.length][interpolator.count()][];
    engine
        .workers()
        .map(
            states.length * runs,
            () -> problems.get(day).newSolver(engine.lanes(), weather.mostOutcomesOn(day)),
            (solver, task) ->
                solveRun(
                    solver, day, states[task / runs], task % runs * RUN, samples[task / runs]));
    errors[day] = 0;
    for (int k = 0; k < states.length; k++) {
      Surface surface = interpolator.fit(values.box(day), samples[k]);
      values.put(day, states[k], surface);
      errors[day] = Math.max(errors[day], interpolator.crossValidatedError(surface));
    }
  }

  /** The greatest cross-validated error of a value function that a decision rests on, in money. */
  public double interpolationError() {
    return Arrays.stream(errors).skip(1).max().orElse(0);
  }

  private double[][] solveRun(DaySolver solver, int day, int state, int first, double[][] samples) {
    solver.expect(values.scenarios(day, values.weather().outcomes(state)));
    int end = Math.min(first + RUN, samples.length);
    for (int node = first; node < end; node++) {
      double[] water = interpolator.node(node, values.box(day));
      engine.tally().count(solver, solver.solve(water));
      samples[node] = new double[water.length + 1];
      Arrays.setAll(samples[node], k -> k == 0 ? solver.value() : solver.waterValue(k - 1));
    }
    engine.tally().advance(end - first);
    return samples;
  }
}
