package org.forebay.sdp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.sdp.internal.rbf.Interpolator;
import org.forebay.sdp.internal.rbf.Surface;

/** Bellman's recursion: from the last day back, solve the day at every node and fit the results. */
public final class Recursion {

  private final ValueFunctions values;
  private final Interpolator interpolator;
  private final Engine engine;
  private final List<NodeProblem> problems;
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
                day -> new NodeProblem(values.basin(), day, values.boxAfter(day), engine.lanes()));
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
    int[] states = values.weather().statesOn(day);
    List<double[]> nodes =
        IntStream.range(0, interpolator.count())
            .mapToObj(node -> interpolator.node(node, values.box(day)))
            .toList();
    double[][][] samples = new double[states.length][nodes.size()][];
    engine
        .runner()
        .run(
            new Stage(values, day, problems.get(day), nodes),
            (run, task) -> take(run, samples[run.state()]));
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

  private void take(Stage.Run run, double[][] samples) {
    int solves = run.samples().size();
    for (int k = 0; k < solves; k++) {
      samples[run.firstNode() + k] = run.samples().get(k);
    }
    engine.tally().count(solves, run.unconverged(), run.iterations());
    engine.tally().advance(solves);
  }
}
