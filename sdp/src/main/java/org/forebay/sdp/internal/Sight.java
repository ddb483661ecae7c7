package org.forebay.sdp.internal;

import java.util.ArrayList;
import java.util.List;
import org.forebay.data.Outcome;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.hydro.Window;
import org.jspecify.annotations.Nullable;

/**
 * For how many days a decision follows the river hour by hour before a value function takes over.
 *
 * <p>Value functions know only each lake's water, so a day that trusts them at its own midnight
 * gives no thought to the ramp that the morning will need, or to when its water reaches a small
 * pond. Where that costs money, a decision also plans the next days, at the output that each of its
 * outcomes makes expected. Only its own day is carried out.
 */
public record Sight(ValueFunctions values, int days) {

  /** The last day that a day's decision follows. */
  public int lastDay(int day) {
    return Math.min(day + days, values.days()) - 1;
  }

  public Window window(int day) {
    Window last = Window.ofDay(values.basin(), lastDay(day));
    return new Window(values.basin().horizon().firstHour(day), last.until(), last.waterUntil());
  }

  /** Where that window must end, or null at the horizon. */
  public @Nullable Box end(int day) {
    return values.boxAfter(lastDay(day));
  }

  /** The outcomes of a day over its window. The result is for one thread. */
  public List<Scenario> scenarios(int day, List<Outcome> outcomes) {
    return outcomes.stream()
        .map(
            outcome ->
                scenario(
                    day,
                    outcome.probability(),
                    (hour, clockHour) -> outcome.renewableMw(clockHour),
                    outcome.next()))
        .toList();
  }

  /** One way that a day may go, with the odds of the states that follow it. */
  public Scenario scenario(int day, double probability, Scenario.Output today, double[] next) {
    List<Outcome> later = new ArrayList<>();
    double[] odds = next;
    while (day + later.size() < lastDay(day)) {
      later.add(values.weather().mean(odds));
      odds = later.get(later.size() - 1).next();
    }
    Scenario.Output output =
        (hour, clockHour) -> {
          int ahead = values.basin().dayOf(hour) - day;
          return ahead == 0
              ? today.mw(hour, clockHour)
              : later.get(ahead - 1).renewableMw(clockHour);
        };
    return new Scenario(probability, output, values.after(lastDay(day)).given(odds));
  }
}
