package org.forebay.forecasting;

import static org.forebay.forecasting.Profiles.HOURS;

import java.time.LocalDate;
import java.util.stream.DoubleStream;

/** Finds how much an outlook must be widened for its 10-90% band to hold 80% of the hours. */
final class Calibration {
  private static final int DAYS_TRIED = 365;
  private static final int FEWEST_DAYS = 45;

  /** A day's neighbours share its weather, and would flatter the forecast of it. */
  private static final int EMBARGO_DAYS = 7;

  private static final double COVERAGE = 0.8;
  private static final double DAYLIGHT = 0.1;
  private static final double NARROWEST = 0.9;
  private static final double WIDEST = 1.4;

  private Calibration() {}

  /** Forecasts past days without their own fortnight, and sees how far out they fell. */
  static double widening(AnalogueModel model, Knowledge known, Season season) {
    if (model.past().size() < FEWEST_DAYS) {
      return 1;
    }
    DoubleStream.Builder needed = DoubleStream.builder();
    for (AnalogueModel.Expectation day : Profiles.thinned(model.past(), DAYS_TRIED)) {
      LocalDate from = day.date().minusDays(EMBARGO_DAYS);
      LocalDate to = day.date().plusDays(EMBARGO_DAYS);
      Outlook outlook =
          model.outlook(day, known.ceilingMw(), date -> date.isBefore(from) || date.isAfter(to));
      double[] envelope = season.envelope(day.date());
      for (int hour = 0; hour < HOURS; hour++) {
        if (envelope[hour] > DAYLIGHT * known.ceilingMw()) {
          Distribution forecast = outlook.at(hour);
          double median = forecast.quantile(0.5);
          double error = known.actual().on(day.date())[hour] - median;
          double reach = forecast.quantile(error > 0 ? 0.9 : 0.1) - median;
          needed.add(error == 0 ? 0 : Math.min(WIDEST, Math.abs(error / reach)));
        }
      }
    }
    double[] factors = needed.build().toArray();
    return factors.length == 0
        ? 1
        : Math.max(NARROWEST, Distribution.equallyLikely(factors).quantile(COVERAGE));
  }
}
