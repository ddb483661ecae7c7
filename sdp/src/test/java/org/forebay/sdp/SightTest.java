package org.forebay.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.EndValue;
import org.forebay.data.Horizon;
import org.forebay.data.Market;
import org.forebay.data.Outflow;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import org.forebay.data.River;
import org.forebay.data.Series;
import org.forebay.data.Turbine;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.forecasting.ScenarioOptions;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.ipm.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/** A lake above a small pond, where what one evening releases matters to the next morning. */
class SightTest {
  private static final Horizon DAYS =
      Horizon.of(ZoneId.of("Europe/Oslo"), LocalDate.of(2025, 3, 3), 5);

  private static Case river(int travelHours, double rampM3s) {
    Outflow steady = Outflow.FREE.withBeforeStart(40);
    Plant lake =
        Plant.withLake(
                "Lake",
                Reservoir.of(200, 20, 400, EndValue.constant(33_000)),
                Curve.through(new double[] {0, 400}, new double[] {100, 140}),
                Turbine.of(120, 150, 0.9))
            .withInflow(Series.constant(45))
            .withOutflow(steady.withMin(Series.constant(5)).withRamp(Series.constant(rampM3s)))
            .flowingInto("Pond", travelHours);
    Plant pond =
        Plant.withLake(
                "Pond",
                Reservoir.of(0.5, 0, 1, EndValue.constant(12_000)),
                Curve.through(new double[] {0, 1}, new double[] {68, 72}),
                Turbine.of(130, 90, 0.9))
            .withInflow(Series.constant(6))
            .withOutflow(steady.withMin(Series.constant(15)));
    return Case.of(
        River.of(lake, pond),
        Market.at(Synthetic.over(DAYS, 3).price(70)).withSpreads(0.3, 0.2),
        DAYS);
  }

  @ParameterizedTest
  @CsvSource({"0, 8, false", "8, Infinity, true", "30, 8, false"})
  void thePathMeetsOneProgramOverAllItsHours(int travelHours, double rampM3s, boolean warned) {
    Case source = river(travelHours, rampM3s);
    Basin basin = new Basin(source);
    DaySolver whole = DayProblem.withForesight(basin).newSolver(Lanes.SCALAR, 1);
    whole.expect(List.of(new Scenario(1, (hour, clockHour) -> 0, null)));
    assertThat(whole.solve(basin.start())).isTrue();

    Warnings warnings = new Warnings();
    Plan plan =
        Planner.plan(
            source, PlanOptions.defaults().withNodes(32).withPaths(2).withProgress(warnings));
    Audit.check(plan);
    assertThat(plan.simulated().mean()).isCloseTo(whole.value(), withinPercentage(0.05));
    assertThat(warnings.all.toString().contains("above the simulated mean")).isEqualTo(warned);
  }

  @Test
  void aSightOfOneDayCanBeAskedForAndEarnsLess() {
    PlanOptions effort = PlanOptions.defaults().withNodes(32).withPaths(1);
    assertThat(Planner.plan(river(0, 8), effort.withSightDays(1)).simulated().mean())
        .isLessThan(0.995 * Planner.plan(river(0, 8), effort.withSightDays(9)).simulated().mean());
  }

  @Test
  void aSavedPolicyAndABacktestBidAsThePlanDoes(@TempDir Path out) throws IOException {
    Synthetic.Wind wind = Synthetic.over(Horizon.of(DAYS.zone(), DAYS.date(-40), 45), 5).wind(120);
    Case source =
        river(0, 8)
            .withHorizon(DAYS.date(0), 3)
            .withRenewable(BacktesterTest.history(wind.actualMw(), wind.forecastMw()));
    PlanOptions effort =
        PlanOptions.defaults()
            .withNodes(8)
            .withPaths(2)
            .withScenarios(ScenarioOptions.defaults().withFirstDayOutcomes(3).withOutcomes(2));
    Plan plan = Planner.plan(source, effort);
    Audit.check(plan);
    plan.write(out);
    assertThat(out.resolve("summary.json")).content().containsPattern("\"sight_days\" : [23]");
    assertThat(Policy.read(out.resolve("policy.json")).decide(Situation.on(source.start())).bids())
        .isEqualTo(plan.bids());

    Backtester.run(
        source,
        BacktestOptions.over(DAYS.date(0), DAYS.date(1)).withHourly(true).withPlanning(effort),
        out);
    Audit.checkPath(
        source.withHorizon(source.start(), 2),
        BacktesterTest.rows(out, "schedule.csv", Backtest.Strategy.SDP));
    Table market = BacktesterTest.rows(out, "market.csv", Backtest.Strategy.SDP);
    assertThat(market.first(24).numberColumn("commitment_mw").asDoubleArray())
        .containsExactly(plan.bids().stream().mapToDouble(Plan.Bid::mw).toArray(), within(1e-6));
  }
}
