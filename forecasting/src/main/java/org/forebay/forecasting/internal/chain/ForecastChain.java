package org.forebay.forecasting.internal.chain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.data.Outcome;
import org.forebay.data.ScenarioChain;
import org.forebay.data.WeatherState;
import org.forebay.forecasting.ScenarioOptions;
import org.forebay.forecasting.internal.Amounts;
import org.forebay.forecasting.internal.Profiles;
import org.forebay.forecasting.internal.analogue.AnalogueModel;
import org.forebay.forecasting.internal.analogue.Outlook;
import org.forebay.forecasting.internal.daytype.DayNames;
import org.forebay.forecasting.internal.daytype.DayTypes;
import org.forebay.forecasting.internal.history.Knowledge;
import org.forebay.forecasting.internal.history.Season;
import org.forebay.forecasting.markov.MarkovChain;

/**
 * The chain whose state is the type of the day's forecast, after Tan and Shoemaker. State 0 is the
 * first day, and state 1 + k is type k.
 */
final class ForecastChain {
  private static final int USUAL_TYPES = 6;

  /** An outcome stands for few days, so what followed them is blended with its type's habit. */
  private static final double OWN_SEQUEL_SHARE = 0.5;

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

  /** The day's own forecast, corrected, plus the errors of the days that were most like it. */
  private WeatherState firstDay() {
    double[] forecast = known.startForecast().on(known.start());
    Outlook outlook =
        new AnalogueModel(known, season, known.verifiedDates(), true)
            .outlook(known.eve(known.start()));
    List<Outcome> outcomes =
        new Ensemble(outlook.profiles())
            .reduce(
                outlook.weights(),
                outlook.members().stream().map(member -> sequel(member.source())).toList(),
                options.firstDayOutcomes());
    String mean = Amounts.megawatts(Profiles.sum(forecast) / forecast.length);
    String level = DayNames.level(known.kind(), season.level(forecast, known.start()));
    return new WeatherState(known.start() + ", forecast " + level + " (" + mean + ")", outcomes);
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
