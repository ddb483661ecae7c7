package org.forebay.nlp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.EndValue;
import org.forebay.data.Horizon;
import org.forebay.data.Market;
import org.forebay.data.Plant;
import org.forebay.data.Renewable;
import org.forebay.data.Reservoir;
import org.forebay.data.River;
import org.forebay.data.ScenarioChain;
import org.forebay.data.Series;
import org.forebay.data.Turbine;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.nlp.internal.ipm.Lanes;

/** Small cases, and their first day solved. */
final class Days {
  static final Horizon DAY = Horizon.of(ZoneOffset.UTC, LocalDate.of(2024, 5, 6), 1);

  /** 100 m of head at this efficiency make 0.9 MW from 1 m3/s, and so 250 MWh from 1 hm3. */
  static final double EFFICIENCY = 0.9 / 0.981;

  private Days() {}

  /** A half-full lake of 100 hm3 with a constant head, whose water is worth 40 per MWh. */
  static Plant lake() {
    return Plant.withLake(
        "Lake",
        Reservoir.of(50, 0, 100, EndValue.constant(10_000)),
        Curve.constant(100),
        Turbine.of(100, 1000, EFFICIENCY));
  }

  /** Cheap until noon, then dear. */
  static Case of(Plant... plants) {
    return Case.of(River.of(plants), Market.at(halves(20, 60)), DAY);
  }

  static Series halves(double untilNoon, double after) {
    return Series.hourly(
        DAY.instant(0),
        IntStream.range(0, 24).mapToDouble(hour -> hour < 12 ? untilNoon : after).toArray());
  }

  static List<Scenario> scenarios(Case source) {
    ScenarioChain chain =
        source
            .renewable()
            .map(model -> ((Renewable.Model) model).chain())
            .orElse(ScenarioChain.none());
    return chain.states().get(chain.initial()).outcomes().stream()
        .map(outcome -> Scenario.of(outcome, null))
        .toList();
  }

  static DaySolver solved(Case source) {
    return solved(source, Lanes.widest(), DaySolver::solve);
  }

  static DaySolver solved(Case source, Lanes lanes, BiPredicate<DaySolver, RiverState> solve) {
    Basin basin = new Basin(source);
    List<Scenario> scenarios = scenarios(source);
    DaySolver solver =
        DayProblem.toCommit(basin, Window.ofDay(basin, 0), null).newSolver(lanes, scenarios.size());
    solver.expect(scenarios);
    assertThat(solve.test(solver, basin.start())).as("converged").isTrue();
    return solver;
  }
}
