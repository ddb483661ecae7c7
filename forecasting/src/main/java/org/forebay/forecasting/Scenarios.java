package org.forebay.forecasting;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.forebay.data.Case;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.Progress;
import org.forebay.data.Renewable;
import org.forebay.data.ScenarioChain;

/** Turns a case's wind or sun into the scenario chain that the planner needs. */
public final class Scenarios {
  private Scenarios() {}

  /**
   * The chain for a case's horizon: the user's own, or one fitted to history. A fit uses the days
   * before the start and the forecast for the start day, and nothing later. Its initial state is
   * the first day, to which no outcome leads back.
   *
   * @throws InputException if there is too little history
   */
  public static ScenarioChain chain(Case c, ScenarioOptions options, Progress progress) {
    if (c.renewable().isEmpty()) {
      return ScenarioChain.none();
    }
    if (c.renewable().get() instanceof Renewable.Model model) {
      return model.chain();
    }
    return fit(
        (Renewable.History) c.renewable().get(),
        Horizon.of(c.zone(), c.start(), c.days()),
        options,
        c.provenance().placeOf("renewable"),
        progress);
  }

  static ScenarioChain fit(
      Renewable.History history,
      Horizon horizon,
      ScenarioOptions options,
      Place place,
      Progress progress) {
    Consumer<String> warn = message -> progress.warn(place.prefix() + message);
    Knowledge known = Knowledge.at(horizon.date(0), horizon.zone(), history, warn);
    requireHistory(known, place);
    if (history.actualMw().isEmpty()) {
      warn.accept(
          "renewable has no actual, so its forecasts are taken for what was produced."
              + " Give actual to plan for their errors.");
    }
    LocalDate midHorizon = horizon.date(horizon.days() / 2);
    if (history.forecastMw().isPresent() && forecastIsUsable(known, warn)) {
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

  private static void requireHistory(Knowledge known, Place place) {
    int days = known.actual().dates().size();
    if (days < Knowledge.FEWEST_DAYS) {
      throw new InputException(
          place,
          "The renewable history has "
              + (days == 1 ? "1 complete day" : days + " complete days")
              + " before "
              + known.start()
              + ", and scenarios need at least "
              + Knowledge.FEWEST_DAYS
              + ".",
          "Give more history (a year or more is best), start later, or give a chain file as model.");
    }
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
