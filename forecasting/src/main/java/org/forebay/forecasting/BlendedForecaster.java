package org.forebay.forecasting;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The default method: analogues, calibrated, and for solar blended with boosted quantiles. */
final class BlendedForecaster implements Forecaster {
  private static final double BOOSTED_SHARE = 0.5;
  private static final int FEWEST_DAYS_TO_BOOST = 365;

  private final Knowledge known;
  private final Season season;
  private final AnalogueModel plain;
  private final Optional<AnalogueModel> guided;
  private final Learnt learnt;

  /** The part of the fit that is slow to find, and so is saved. */
  record Learnt(double widening, double guidedWidening, Boosting boosting, ChainSize size) {}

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
    return new Learnt(
        Calibration.widening(plain, known, season),
        guided.map(model -> Calibration.widening(model, known, season)).orElse(1.0),
        boost
            ? Boosting.fit(plain, season, options.seed(), options.progress())
            : new Boosting(List.of()),
        ChainSize.choose(known, season, options));
  }

  Learnt learnt() {
    return learnt;
  }

  @Override
  public Outlook outlook(Eve eve) {
    double limit = known.limitOn(eve);
    if (guided.isPresent() && eve.hasForecast()) {
      return guided
          .get()
          .outlook(eve)
          .corrected((hour, values) -> widened(values, learnt.guidedWidening()), limit);
    }
    AnalogueModel.Expectation day = plain.expect(eve);
    double[] envelope = season.envelope(eve.date());
    return plain
        .outlook(day, limit, date -> true)
        .corrected(
            (hour, values) ->
                learnt.boosting().isEmpty()
                    ? widened(values, learnt.widening())
                    : blended(values, learnt.boosting().predict(day, envelope, hour)),
            limit);
  }

  @Override
  public Outlook sketch(Eve eve) {
    return plain.outlook(eve);
  }

  @Override
  public TypedDays typedDays() {
    return learnt.size().sort(known, season);
  }

  private static Outlook.Correction widened(Distribution values, double factor) {
    double median = values.quantile(0.5);
    return (value, probability) -> (factor - 1) * (value - median);
  }

  /** Moves each decile towards the boosted one, and the values between them in proportion. */
  private Outlook.Correction blended(Distribution values, double[] boosted) {
    Outlook.Correction widened = widened(values, learnt.widening());
    double[] own = values.deciles();
    return (value, probability) -> {
      double place = Math.max(0, Math.min(own.length - 1, probability * 10 - 1));
      int below = Math.min((int) place, own.length - 2);
      double gap =
          (below + 1 - place) * (boosted[below] - own[below])
              + (place - below) * (boosted[below + 1] - own[below + 1]);
      return BOOSTED_SHARE * gap + (1 - BOOSTED_SHARE) * widened.of(value, probability);
    };
  }
}
