package org.forebay.forecasting;

import java.util.function.Consumer;
import org.forebay.data.Case;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.Progress;
import org.forebay.data.Renewable;
import org.forebay.data.ScenarioChain;
import org.forebay.forecasting.internal.Amounts;
import org.forebay.forecasting.internal.chain.Chains;
import org.forebay.forecasting.internal.history.Knowledge;

/** Turns a case's wind or sun into the scenario chain that the planner needs. */
public final class Scenarios {
  private Scenarios() {}

  /**
   * The chain for a case's horizon: the user's own, or one fitted to history. A fit uses the days
   * before the start and the forecast for the start day, and nothing later. Its initial state is
   * the first day, to which no outcome leads back.
   *
   * @throws InputException if there is too little history
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static ScenarioChain chain(Case c, ScenarioOptions options, Progress progress) {
    if (c.renewable().isEmpty()) {
      return ScenarioChain.none();
    }
    if (c.renewable().get() instanceof Renewable.Model model) {
      return model.chain();
    }
    Renewable.History history = (Renewable.History) c.renewable().get();
    Place place = c.provenance().placeOf("renewable");
    Consumer<String> warn = message -> progress.warn(place.prefix() + message);
    Knowledge known = Knowledge.at(c.start(), c.zone(), history, Amounts.MEGAWATTS, warn);
    requireHistory(known, place);
    if (history.actualMw().isEmpty()) {
      warn.accept(
          "renewable has no actual, so its forecasts are taken for what was produced."
              + " Give actual to plan for their errors.");
    }
    return Chains.fit(
        known,
        history.forecastMw().isPresent(),
        Horizon.of(c.zone(), c.start(), c.days()),
        options,
        warn);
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
}
