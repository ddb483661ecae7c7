package org.forebay.sdp.internal.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.data.Horizon;
import org.forebay.data.Outcome;
import org.forebay.data.ScenarioChain;
import org.forebay.data.WeatherState;
import org.forebay.sdp.Backtest.Strategy;
import org.forebay.sdp.internal.Weather;

/**
 * What a strategy expects of the renewable output when it commits.
 *
 * @param chain the weather of the days ahead
 * @param today the outcomes of the first day
 */
record Belief(ScenarioChain chain, List<Course> today) {

  /**
   * One way that the first day may go.
   *
   * @param mw by hour of the day, and not of the clock, which can repeat an hour
   * @param next the probability of each of the next day's states
   */
  @SuppressWarnings("ArrayRecordComponent") // never changed, nor compared
  record Course(double probability, double[] mw, double[] next) {}

  /** Only {@link Strategy#PERFECT} reads what was not known on the eve of the day. */
  static Belief of(Strategy strategy, ScenarioChain chain, Horizon horizon, History history) {
    Weather weather = new Weather(chain, horizon.days());
    return switch (strategy) {
      case SDP ->
          new Belief(
              chain,
              weather.outcomes(chain.initial()).stream()
                  .map(outcome -> course(outcome, horizon))
                  .toList());
      case FORECAST ->
          certain(
              weather,
              horizon,
              day -> day == 0 ? history.forecastMw(horizon.date(0)) : Optional.empty());
      case PERFECT -> certain(weather, horizon, day -> history.actualMw(horizon.date(day)));
    };
  }

  private static Course course(Outcome outcome, Horizon horizon) {
    double[] mw = new double[horizon.hoursIn(0)];
    Arrays.setAll(mw, hour -> outcome.renewableMw(horizon.clockHour(hour)));
    return new Course(outcome.probability(), mw, outcome.next());
  }

  /**
   * One outcome a day: the output that is told, or else the one that the weather makes expected.
   */
  private static Belief certain(
      Weather weather, Horizon horizon, IntFunction<Optional<double[]>> told) {
    double[] expected = weather.expectedMw(horizon);
    List<WeatherState> states = new ArrayList<>();
    List<Course> today = new ArrayList<>();
    for (int day = 0; day < horizon.days(); day++) {
      int first = horizon.firstHour(day);
      double[] mw =
          told.apply(day).orElse(Arrays.copyOfRange(expected, first, horizon.firstHour(day + 1)));
      double[] profile = new double[24];
      for (int hour = 0; hour < mw.length; hour++) {
        profile[horizon.clockHour(first + hour)] = mw[hour];
      }
      double[] next = new double[horizon.days()];
      next[Math.min(day + 1, horizon.days() - 1)] = 1;
      states.add(
          new WeatherState(horizon.date(day).toString(), List.of(Outcome.of(1, profile, next))));
      if (day == 0) {
        today.add(new Course(1, mw, next));
      }
    }
    return new Belief(new ScenarioChain(states, 0), today);
  }

  /** The day as it turned out. What follows it is what follows the outcome that is most like it. */
  Course seeing(double[] actualMw) {
    Course nearest =
        Collections.min(
            today,
            Comparator.comparingDouble(course -> MathArrays.distance(course.mw(), actualMw)));
    return new Course(1, actualMw, nearest.next());
  }
}
