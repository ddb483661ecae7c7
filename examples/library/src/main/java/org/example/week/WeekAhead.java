package org.example.week;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.EndValue;
import org.forebay.data.Horizon;
import org.forebay.data.Market;
import org.forebay.data.Outflow;
import org.forebay.data.Plant;
import org.forebay.data.Progress;
import org.forebay.data.Renewable;
import org.forebay.data.Reservoir;
import org.forebay.data.River;
import org.forebay.data.Series;
import org.forebay.data.Turbine;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.forecasting.ForecastModel;
import org.forebay.forecasting.SiteHistory;
import org.forebay.sdp.Plan;
import org.forebay.sdp.PlanOptions;
import org.forebay.sdp.Planner;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.Table;

/** Plans a week of a made-up river beside a wind farm. Every series is synthetic. */
public final class WeekAhead {
  static final ZoneId ZONE = ZoneId.of("Europe/Oslo");

  private WeekAhead() {}

  public static void main(String[] args) throws Exception {
    ForecastModel wind = forecast(syntheticWind());
    Table tomorrow = wind.predict(wind.nextDay(), 1).quantiles();
    System.out.println(tomorrow.selectColumns("time", "q10", "q50", "q90").first(4));

    Case week = week(river(), wind);
    Plan plan = Planner.plan(week);
    for (Plan.Bid bid : plan.bids()) {
      System.out.printf("%s %6.1f MW%n", bid.time().toOffsetDateTime(), bid.mw());
    }
    System.out.println(plan.schedule().first(4));

    Plan finer = planWithin(Duration.ofMinutes(5), week, watched().withPaths(1000));
    System.out.printf("Simulated mean: %.0f%n", finer.simulated().mean());
  }

  /** Half a year of hourly output, where a real program would read its meter. */
  static Table syntheticWind() {
    Horizon past = Horizon.of(ZONE, LocalDate.of(2025, 4, 14), 182);
    Instant[] times =
        IntStream.range(0, past.hours()).mapToObj(past::instant).toArray(Instant[]::new);
    double[] mw = Synthetic.over(past, 1).wind(120).actualMw().over(past);
    return Table.create(InstantColumn.create("time", times), DoubleColumn.create("wind_mw", mw));
  }

  static ForecastModel forecast(Table measured) {
    SiteHistory history = SiteHistory.of(Renewable.Kind.WIND, measured, "wind_mw", ZONE);
    return ForecastModel.fit(history.withCapacity(120));
  }

  static River river() {
    Reservoir lake = Reservoir.of(70, 10, 100, EndValue.constant(27_000));
    Curve level = Curve.through(new double[] {0, 40, 100}, new double[] {400, 412, 420});
    Plant upper =
        Plant.withLake("Upper", lake, level, Turbine.of(80, 110, 0.9))
            .withTailwater(Curve.constant(260))
            .withInflow(Series.constant(30))
            .withOutflow(Outflow.FREE.withMin(Series.constant(5)))
            .flowingInto("Lower", 2);
    Plant lower = Plant.runOfRiver("Lower", 40, Turbine.of(90, 30, 0.88));
    return River.of(upper, lower);
  }

  static Case week(River river, ForecastModel wind) {
    Horizon days = Horizon.of(ZONE, wind.nextDay(), 7);
    Market market = Market.at(Synthetic.over(days, 1).price(60)).withSpreads(0.3, 0.2);
    Renewable weather = new Renewable.Model(wind.scenarioChain(7));
    return Case.of(river, market, days).withRenewable(weather);
  }

  static PlanOptions watched() {
    Progress listener =
        new Progress() {
          @Override
          public void advanced(String phase, long done, long total) {
            if (done == total) {
              System.err.println(phase + ": done");
            }
          }

          @Override
          public void warn(String message) {
            System.err.println("Warning: " + message);
          }
        };
    return PlanOptions.defaults().withProgress(listener);
  }

  static Plan planWithin(Duration limit, Case week, PlanOptions options)
      throws InterruptedException, ExecutionException, TimeoutException {
    ExecutorService worker = Executors.newSingleThreadExecutor();
    Future<Plan> job = worker.submit(() -> Planner.plan(week, options));
    try {
      return job.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      job.cancel(true); // Interrupts the planner, if it is still at work.
      worker.shutdown();
    }
  }
}
