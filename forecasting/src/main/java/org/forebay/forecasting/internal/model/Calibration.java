package org.forebay.forecasting.internal.model;

import static org.forebay.forecasting.internal.Profiles.HOURS;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.forecasting.internal.Cancellation;
import org.forebay.forecasting.internal.Distribution;
import org.forebay.forecasting.internal.Profiles;
import org.forebay.forecasting.internal.analogue.AnalogueModel;
import org.forebay.forecasting.internal.analogue.Outlook;
import org.forebay.forecasting.internal.history.Knowledge;
import org.forebay.forecasting.internal.history.Season;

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

  /** The days to calibrate on. If others must be left to learn from, they are one in four. */
  static List<AnalogueModel.Expectation> trials(AnalogueModel model, boolean heldOut) {
    int days = model.past().size();
    return days < FEWEST_DAYS
        ? List.of()
        : Profiles.thinned(model.past(), Math.min(DAYS_TRIED, heldOut ? days / 4 : days));
  }

  /**
   * Forecasts the trials without analogues from their own fortnight, and sees how far out they
   * fell.
   */
  static double widening(AnalogueModel model, Boosting boosting, Knowledge known, Season season) {
    DoubleStream.Builder needed = DoubleStream.builder();
    for (AnalogueModel.Expectation day : trials(model, !boosting.isEmpty())) {
      Cancellation.check();
      LocalDate from = day.date().minusDays(EMBARGO_DAYS);
      LocalDate to = day.date().plusDays(EMBARGO_DAYS);
      double[] envelope = season.envelope(day.date());
      Outlook analogues =
          model.outlook(day, known.ceilingMw(), date -> date.isBefore(from) || date.isAfter(to));
      Outlook outlook = boosting.blend(analogues, day, envelope, known.ceilingMw());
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
