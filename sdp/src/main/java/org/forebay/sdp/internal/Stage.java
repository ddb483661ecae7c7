package org.forebay.sdp.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.forebay.data.Outcome;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Scenario;
import org.forebay.sdp.TaskRunner;

/**
 * One day of the recursion as independent tasks. Each solves a run of neighbouring nodes in one
 * weather state, each node from the solution of the one before.
 */
final class Stage implements TaskRunner.Job<Stage.Run> {
  private static final long serialVersionUID = 1;

  /** Runs have a fixed length, so that no result depends on the threads or the cluster. */
  private static final int RUN = 8;

  /**
   * The result of a task.
   *
   * @param state counted among those that the day can begin in
   * @param samples for each node from {@code firstNode} on, its value and then its gradient
   */
  record Run(int state, int firstNode, List<double[]> samples, long unconverged, long iterations)
      implements Serializable {}

  @SuppressWarnings("ArrayRecordComponent") // never changed, nor compared
  private record Branch(double probability, double[] profileMw, double[] next)
      implements Serializable {
    static Branch of(Outcome outcome) {
      return new Branch(outcome.probability(), outcome.profileMw(), outcome.next());
    }
  }

  private final NodeProblem problem;
  private final List<double[]> nodes;
  private final List<List<Branch>> outcomesByState;
  private final LeftoverValue leftover;

  /** Each node is the water in every lake. */
  Stage(ValueFunctions values, int day, NodeProblem problem, List<double[]> nodes) {
    this.problem = problem;
    this.nodes = nodes;
    Weather weather = values.weather();
    outcomesByState =
        Arrays.stream(weather.statesOn(day))
            .mapToObj(state -> weather.outcomes(state).stream().map(Branch::of).toList())
            .toList();
    leftover = values.after(day);
  }

  @Override
  public int tasks() {
    return outcomesByState.size() * runsPerState();
  }

  @Override
  public IntFunction<Run> newWorker() {
    DaySolver solver =
        problem.newSolver(outcomesByState.stream().mapToInt(List::size).max().orElseThrow());
    return task -> solve(solver, task / runsPerState(), task % runsPerState() * RUN);
  }

  @Override
  public boolean hasShortTasks() {
    return true;
  }

  private int runsPerState() {
    return (nodes.size() + RUN - 1) / RUN;
  }

  private Run solve(DaySolver solver, int state, int firstNode) {
    solver.expect(outcomesByState.get(state).stream().map(this::scenario).toList());
    List<double[]> samples = new ArrayList<>();
    long unconverged = 0;
    long iterations = 0;
    for (double[] water : nodes.subList(firstNode, Math.min(firstNode + RUN, nodes.size()))) {
      unconverged += solver.solve(water) ? 0 : 1;
      iterations += solver.iterations();
      double[] sample = new double[water.length + 1];
      Arrays.setAll(sample, k -> k == 0 ? solver.value() : solver.waterValue(k - 1));
      samples.add(sample);
    }
    return new Run(state, firstNode, samples, unconverged, iterations);
  }

  private Scenario scenario(Branch outcome) {
    return new Scenario(
        outcome.probability(),
        (hour, clockHour) -> outcome.profileMw()[clockHour],
        leftover.given(outcome.next()));
  }
}
