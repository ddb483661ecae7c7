package org.forebay.forecasting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.Outcome;
import org.forebay.data.ScenarioChain;
import org.forebay.data.WeatherState;
import org.forebay.forecasting.markov.MarkovChain;

/**
 * The chain whose state is the type of the day's forecast, after Tan and Shoemaker. State 0 is the
 * first day, and state 1 + k is type k.
 */
final class ForecastChain {
  private static final int USUAL_TYPES = 6;

  /** An outcome stands for few days, so what followed them is blended with its type's habit. */
  private static final double OWN_SEQUEL_SHARE = 0.5;

  private static final double SHORTEST_HALF_LIFE_DAYS = 180;
  private static final double MOST_HALF_LIVES = 3;

  private final Knowledge known;
  private final ScenarioOptions options;
  private final LocalDate midHorizon;
  private final Season season;
  private final List<LocalDate> inSeason;
  private final DayTypes types;
  private final MarkovChain chain;

  ForecastChain(Knowledge known, LocalDate midHorizon, ScenarioOptions options) {
    this.known = known;
    this.options = options;
    this.midHorizon = midHorizon;
    this.season = new Season(known);
    this.inSeason = Season.around(midHorizon, known.verifiedDates());
    int count = DayTypes.count(options, USUAL_TYPES, inSeason.size());
    this.types =
        new DayTypes(
            known.kind(), season, known.forecast(), inSeason, midHorizon, count, options.seed());
    this.chain = types.chain(inSeason, 1);
  }

  ScenarioChain build() {
    List<WeatherState> states = new ArrayList<>(List.of(firstDay()));
    int[] labels = inSeason.stream().mapToInt(types::on).toArray();
    List<double[]> next = inSeason.stream().map(this::sequel).toList();
    Ensemble days = new Ensemble(season.actualsOn(midHorizon, inSeason));
    for (int type = 0; type < types.count(); type++) {
      int wanted = type;
      double[] weights = Arrays.stream(labels).mapToDouble(k -> k == wanted ? 1 : 0).toArray();
      states.add(
          new WeatherState(
              "forecast " + types.name(type), days.reduce(weights, next, options.outcomes())));
    }
    return new ScenarioChain(states, 0);
  }

  /** The day's own forecast, plus the errors of the days whose forecasts were most like it. */
  private WeatherState firstDay() {
    double[] forecast = known.startForecast().on(known.start());
    List<LocalDate> dates = known.verifiedDates();
    double[] weights =
        Analogues.weights(
            dates.stream()
                .mapToDouble(date -> Profiles.squaredDistance(known.forecast().on(date), forecast))
                .toArray());
    favourRecent(weights, dates);
    List<LocalDate> similar =
        IntStream.range(0, weights.length)
            .filter(i -> weights[i] > 0)
            .mapToObj(dates::get)
            .toList();
    List<Outcome> outcomes =
        new Ensemble(similar.stream().map(date -> withErrorOf(date, forecast)).toList())
            .reduce(
                Arrays.stream(weights).filter(weight -> weight > 0).toArray(),
                similar.stream().map(this::sequel).toList(),
                options.firstDayOutcomes());
    String mean = DayNames.megawatts(Profiles.sum(forecast) / forecast.length);
    String level = DayNames.level(known.kind(), season.level(forecast, known.start()));
    return new WeatherState(known.start() + ", forecast " + level + " (" + mean + ")", outcomes);
  }

  /** A forecaster's bias drifts. A long history fades more slowly, so that enough days count. */
  private static void favourRecent(double[] weights, List<LocalDate> dates) {
    double halfLife = Math.max(SHORTEST_HALF_LIFE_DAYS, dates.size() / MOST_HALF_LIVES);
    long latest = dates.get(dates.size() - 1).toEpochDay();
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= StrictMath.pow(0.5, (latest - dates.get(i).toEpochDay()) / halfLife);
    }
  }

  private double[] withErrorOf(LocalDate date, double[] forecast) {
    double[] mw = known.actual().on(date).clone();
    Profiles.add(mw, -1, known.forecast().on(date));
    Profiles.add(mw, 1, forecast);
    double[] envelope = season.envelope(known.start());
    // A longer day's error must not light up this day's night.
    Arrays.setAll(mw, hour -> envelope[hour] == 0 && forecast[hour] == 0 ? 0 : mw[hour]);
    return known.clip(mw);
  }

  /** The probabilities of the states after a past day. */
  private double[] sequel(LocalDate date) {
    double[] usual = chain.next(types.on(date));
    int seen = types.on(date.plusDays(1));
    double own = seen == MarkovChain.MISSING ? 0 : OWN_SEQUEL_SHARE;
    double[] next = new double[1 + types.count()];
    for (int type = 0; type < usual.length; type++) {
      next[1 + type] = (1 - own) * usual[type] + (type == seen ? own : 0);
    }
    return next;
  }
}
