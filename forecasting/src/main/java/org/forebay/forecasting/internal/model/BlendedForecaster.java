package org.forebay.forecasting.internal.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.forebay.forecasting.ForecastOptions;
import org.forebay.forecasting.internal.analogue.AnalogueModel;
import org.forebay.forecasting.internal.analogue.Outlook;
import org.forebay.forecasting.internal.daytype.ChainSize;
import org.forebay.forecasting.internal.daytype.TypedDays;
import org.forebay.forecasting.internal.history.Eve;
import org.forebay.forecasting.internal.history.Knowledge;
import org.forebay.forecasting.internal.history.Season;

/** The default method: analogues, for solar blended with boosted quantiles, then calibrated. */
final class BlendedForecaster implements Forecaster {
  private static final int FEWEST_DAYS_TO_BOOST = 365;

  private final Knowledge known;
  private final Season season;
  private final AnalogueModel plain;
  private final Optional<AnalogueModel> guided;
  private final Learnt learnt;

  /** The part of the fit that is random or slow to find, and so is saved. */
  record Learnt(double widening, double guidedWidening, Boosting boosting, TypedDays typedDays) {}

  /** Fits whatever is not {@code saved}. */
  BlendedForecaster(Knowledge known, ForecastOptions options, Optional<Learnt> saved) {
    this.known = known;
    this.season = new Season(known);
    this.plain = new AnalogueModel(known, season, known.actual().dates(), false);
    List<LocalDate> verified = known.verifiedDates();
    this.guided =
        verified.size() < Knowledge.FEWEST_DAYS
            ? Optional.empty()
            : Optional.of(new AnalogueModel(known, season, verified, true));
    this.learnt = saved.isPresent() ? saved.get() : learn(options);
  }

  private Learnt learn(ForecastOptions options) {
    boolean boost = season.isSolar() && plain.past().size() >= FEWEST_DAYS_TO_BOOST;
    Boosting boosting =
        boost ? Boosting.fit(plain, season, options.seed(), options.progress()) : Boosting.NONE;
    return new Learnt(
        Calibration.widening(plain, boosting, known, season),
        guided.map(model -> Calibration.widening(model, Boosting.NONE, known, season)).orElse(1.0),
        boosting,
        ChainSize.choose(known, season, options).sort(known, season));
  }

  Learnt learnt() {
    return learnt;
  }

  @Override
  public Outlook outlook(Eve eve) {
    double limit = known.limitOn(eve);
    if (guided.isPresent() && eve.hasForecast()) {
      return widened(guided.get().outlook(eve), learnt.guidedWidening(), limit);
    }
    AnalogueModel.Expectation day = plain.expect(eve);
    Outlook analogues = plain.outlook(day, limit, date -> true);
    Outlook blend = learnt.boosting().blend(analogues, day, season.envelope(eve.date()), limit);
    return widened(blend, learnt.widening(), limit);
  }

  @Override
  public Outlook sketch(Eve eve) {
    return plain.outlook(eve);
  }

  @Override
  public TypedDays typedDays() {
    return learnt.typedDays();
  }

  private static Outlook widened(Outlook outlook, double factor, double limit) {
    return outlook.corrected(
        (hour, values) -> {
          double median = values.quantile(0.5);
          return (value, probability) -> (factor - 1) * (value - median);
        },
        limit);
  }
}
