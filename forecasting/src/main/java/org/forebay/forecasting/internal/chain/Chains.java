package org.forebay.forecasting.internal.chain;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.forebay.data.Horizon;
import org.forebay.data.ScenarioChain;
import org.forebay.forecasting.ScenarioOptions;
import org.forebay.forecasting.internal.Cancellation;
import org.forebay.forecasting.internal.history.Knowledge;

/** Chooses the kind of chain that what is known can support. */
public final class Chains {
  private Chains() {}

  /**
   * The chain for a horizon that begins on the first day that is not known.
   *
   * @param guided whether the user has given forecasts, and expects them to be used
   */
  public static ScenarioChain fit(
      Knowledge known,
      boolean guided,
      Horizon horizon,
      ScenarioOptions options,
      Consumer<String> warn) {
    Cancellation.check();
    LocalDate midHorizon = horizon.date(horizon.days() / 2);
    if (guided && forecastIsUsable(known, warn)) {
      return ClockChange.follow(
          new ForecastChain(known, midHorizon, options).build(), horizon, known, warn);
    }
    LocalDate eve = known.start().minusDays(1);
    if (!known.actual().has(eve)) {
      warn.accept(
          "The renewable history lacks "
              + eve
              + ", the day before the start, so the first day is planned as usual for the season.");
    }
    return ClockChange.follow(
        new HistoryChain(known, midHorizon, options).build(), horizon, known, warn);
  }

  private static boolean forecastIsUsable(Knowledge known, Consumer<String> warn) {
    String fallback = ", so the scenarios come from history alone.";
    if (!known.startForecast().has(known.start())) {
      warn.accept("There is no complete renewable forecast for " + known.start() + fallback);
      return false;
    }
    int days = known.verifiedDates().size();
    if (days < Knowledge.FEWEST_DAYS) {
      warn.accept(
          "The forecast's errors are known for only "
              + days
              + " of the "
              + Knowledge.FEWEST_DAYS
              + " days needed"
              + fallback);
      return false;
    }
    return true;
  }
}
