package org.forebay.bench.oracle;

import java.util.List;
import org.forebay.bench.ipopt.PeerDay;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.sdp.internal.ValueFunctions;

/** One day and weather state of a finished recursion, for either solver. */
public record NodeDay(ValueFunctions values, int day, int state) {

  /** Our solver, ready for a run of nodes. */
  public DaySolver newSolver() {
    List<Scenario> scenarios = scenarios();
    DaySolver solver =
        DayProblem.atNodes(values.basin(), day, values.boxAfter(day))
            .newSolver(Lanes.widest(), scenarios.size());
    solver.expect(scenarios);
    return solver;
  }

  public PeerDay forPeer(double[] water) {
    return PeerDay.atNode(values.basin(), day, water, scenarios(), values.boxAfter(day));
  }

  private List<Scenario> scenarios() {
    return values.scenarios(day, values.weather().outcomes(state));
  }
}
