package org.forebay.bench.oracle;

import java.util.List;
import org.forebay.bench.ipopt.PeerDay;
import org.forebay.data.Case;
import org.forebay.data.InfeasibleException;
import org.forebay.data.Progress;
import org.forebay.data.ScenarioChain;
import org.forebay.forecasting.ScenarioOptions;
import org.forebay.forecasting.Scenarios;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Feasibility;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.rivers.RandomCases;

/** The day problem of a case of one day, for either solver. */
public record SingleDay(Basin basin, List<Scenario> scenarios) {

  public static SingleDay of(Case source) {
    ScenarioChain chain = Scenarios.chain(source, ScenarioOptions.defaults(), Progress.SILENT);
    return new SingleDay(
        new Basin(source),
        chain.states().get(chain.initial()).outcomes().stream()
            .filter(outcome -> outcome.probability() > 0)
            .map(outcome -> Scenario.of(outcome, null))
            .toList());
  }

  public static SingleDay random(long seed, int outcomes) {
    return of(RandomCases.of(seed, 1, outcomes));
  }

  public boolean isFeasible() {
    try {
      Feasibility.check(basin);
      return true;
    } catch (InfeasibleException e) {
      return false;
    }
  }

  /** Our solver, ready for a cold solve. */
  public DaySolver newSolver() {
    DaySolver solver =
        DayProblem.toCommit(basin, Window.ofDay(basin, 0), null)
            .newSolver(Lanes.widest(), scenarios.size());
    solver.expect(scenarios);
    return solver;
  }

  public PeerDay forPeer() {
    return PeerDay.of(basin, scenarios);
  }
}
