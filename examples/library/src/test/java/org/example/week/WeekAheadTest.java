package org.example.week;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import org.forebay.data.Case;
import org.forebay.data.Progress;
import org.forebay.forecasting.Forecast;
import org.forebay.forecasting.ForecastModel;
import org.forebay.sdp.Plan;
import org.forebay.sdp.PlanOptions;
import org.forebay.sdp.Planner;
import org.junit.jupiter.api.Test;

class WeekAheadTest {
  private static final LocalDate MONDAY = LocalDate.of(2025, 10, 13);
  private static final ForecastModel WIND = WeekAhead.forecast(WeekAhead.syntheticWind());
  private static final Case WEEK = WeekAhead.week(WeekAhead.river(), WIND);
  private static final Plan PLAN = Planner.plan(WEEK);

  @Test
  void theJarsAreNamedModules() {
    assertEquals("org.forebay.data", Case.class.getModule().getName());
    assertEquals("org.forebay.sdp", Planner.class.getModule().getName());
  }

  @Test
  void theForecastIsABandWithinTheFarmsCapacity() {
    assertEquals(MONDAY, WIND.nextDay());
    Forecast tomorrow = WIND.predict(MONDAY, 1);
    double[] low = tomorrow.quantile(0.1);
    double[] high = tomorrow.quantile(0.9);
    assertEquals(24, low.length);
    for (int hour = 0; hour < 24; hour++) {
      assertTrue(0 <= low[hour] && low[hour] < high[hour] && high[hour] <= 120, "hour " + hour);
    }
  }

  @Test
  void theDearestHourIsBidTheTurbinesMoreThanTheCheapest() {
    List<Plan.Bid> bids = PLAN.bids();
    assertEquals(24, bids.size());
    assertEquals(MONDAY.atStartOfDay(WeekAhead.ZONE), bids.get(0).time());

    double[] price = WEEK.market().orElseThrow().pricePerMwh().over(WEEK.horizon());
    int cheapest = 0;
    int dearest = 0;
    for (int hour = 0; hour < 24; hour++) {
      cheapest = price[hour] < price[cheapest] ? hour : cheapest;
      dearest = price[hour] > price[dearest] ? hour : dearest;
    }
    assertTrue(bids.get(dearest).mw() > bids.get(cheapest).mw() + 60, bids::toString);
  }

  @Test
  void theSimulationBearsOutTheExpectedValueAndKeepsTheRules() {
    Plan.Simulated simulated = PLAN.simulated();
    assertEquals(PLAN.expectedValue(), simulated.mean(), 4 * simulated.standardError());
    assertEquals(0, PLAN.unconverged());
    assertEquals(0, PLAN.pathsBreakingRules());
  }

  @Test
  void aListenerHearsPhasesEndAndChangesNothing() throws Exception {
    List<String> ended = new CopyOnWriteArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void advanced(String phase, long done, long total) {
            if (done == total) {
              ended.add(phase);
            }
          }
        };
    PlanOptions options = PlanOptions.defaults().withProgress(listener);
    assertEquals(PLAN.bids(), WeekAhead.planWithin(Duration.ofHours(1), WEEK, options).bids());
    assertFalse(ended.isEmpty());
  }

  @Test
  void anInterruptMidwayCancelsThePlan() {
    Thread caller = Thread.currentThread();
    Progress impatient =
        new Progress() {
          @Override
          public void advanced(String phase, long done, long total) {
            caller.interrupt();
          }
        };
    PlanOptions options = PlanOptions.defaults().withProgress(impatient);
    try {
      assertThrows(CancellationException.class, () -> Planner.plan(WEEK, options));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aPlanThatIsOutOfTimeIsGivenUp() {
    assertThrows(
        TimeoutException.class,
        () -> WeekAhead.planWithin(Duration.ZERO, WEEK, PlanOptions.defaults()));
  }
}
