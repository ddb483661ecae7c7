package org.forebay.bench;

import java.util.List;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.sdp.internal.ValueFunctions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The case's first day problem, solved from a cold point. */
@SuppressWarnings("NullAway.Init") // JMH runs the set-up
public class DayBenchmark extends Measured {
  @Param public LaneChoice lanes;

  private DaySolver solver;
  private List<Scenario> scenarios;
  private RiverState start;

  @Setup
  public void prepare(Workload workload) {
    ValueFunctions values = workload.plan().values();
    scenarios = values.scenarios(0, values.weather().outcomes(workload.chain.initial()));
    solver =
        DayProblem.toCommit(workload.basin, Window.ofDay(workload.basin, 0), values.boxAfter(0))
            .newSolver(lanes.lanes(), scenarios.size());
    start = workload.basin.start();
  }

  @Benchmark
  public double solve() {
    solver.expect(scenarios);
    if (!solver.solve(start)) {
      throw new IllegalStateException("The solve did not converge.");
    }
    return solver.value();
  }
}
