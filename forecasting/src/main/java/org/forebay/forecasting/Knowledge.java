package org.forebay.forecasting;

import static org.forebay.forecasting.Profiles.HOURS;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.forebay.data.Renewable;
import org.forebay.data.Series;

/**
 * All that is known when the start day's commitment is made. The fit sees nothing else, so it
 * cannot look ahead.
 *
 * @param actual the days before the start
 * @param forecast the days before the start
 * @param startForecast the start day, or no day
 * @param ceilingMw the capacity, or else the highest value known
 */
record Knowledge(
    Renewable.Kind kind,
    LocalDate start,
    Days actual,
    Days forecast,
    Days startForecast,
    double ceilingMw) {

  /** How much history a series that holds at all times is given. */
  private static final int DAYS_OF_A_CONSTANT = 60;

  /** Output may pass the nameplate by this factor without suggesting a mistake. */
  private static final double OVERLOAD = 1.1;

  static Knowledge at(
      LocalDate start, ZoneId zone, Renewable.History history, Consumer<String> warn) {
    Days actual = before(start, zone, history.actualMw());
    Days forecast = before(start, zone, history.forecastMw());
    Days today =
        history
            .forecastMw()
            .map(series -> Days.read(series, zone, start, start.plusDays(1)))
            .orElse(Days.NONE);
    reportGaps(actual, "The renewable history", warn);
    reportGaps(forecast, "The history of forecasts", warn);
    reportGaps(today, "The first day's forecast", warn);
    double peak = Math.max(actual.peak(), Math.max(forecast.peak(), today.peak()));
    double ceiling = history.capacityMw().orElse(peak);
    if (peak > OVERLOAD * ceiling) {
      warn.accept(
          "The renewable series reach "
              + DayNames.megawatts(peak)
              + ", but are cut off at the capacity of "
              + DayNames.megawatts(ceiling)
              + ". Check the capacity and the units.");
    }
    Renewable.Kind kind = history.kind();
    int clock = noonOffsetHours(start, zone);
    // The sun ignores daylight saving, so solar days are put on the start day's clock.
    UnaryOperator<Days> tidy =
        days ->
            days.map(
                (date, mw) -> {
                  int shift =
                      kind == Renewable.Kind.SOLAR ? clock - noonOffsetHours(date, zone) : 0;
                  return clip(later(mw, shift), ceiling);
                });
    Days forecasts = tidy.apply(forecast);
    Days actuals = history.actualMw().isPresent() ? tidy.apply(actual) : forecasts;
    return new Knowledge(kind, start, actuals, forecasts, tidy.apply(today), ceiling);
  }

  /** The days that have both a forecast and what came of it. */
  List<LocalDate> verifiedDates() {
    return actual.dates().stream().filter(forecast::has).toList();
  }

  double[] clip(double[] mw) {
    return clip(mw, ceilingMw);
  }

  private static double[] clip(double[] mw, double ceiling) {
    double[] clipped = new double[HOURS];
    for (int hour = 0; hour < HOURS; hour++) {
      clipped[hour] = Math.max(0, Math.min(ceiling, mw[hour]));
    }
    return clipped;
  }

  private static Days before(LocalDate start, ZoneId zone, Optional<Series> series) {
    if (series.isEmpty()) {
      return Days.NONE;
    }
    LocalDate from =
        series
            .get()
            .span()
            .map(span -> LocalDate.ofInstant(span.from(), zone))
            .orElse(start.minusDays(DAYS_OF_A_CONSTANT));
    return Days.read(series.get(), zone, from, start);
  }

  private static void reportGaps(Days days, String subject, Consumer<String> warn) {
    List<ZonedDateTime> hours = days.filledHours();
    if (!hours.isEmpty()) {
      warn.accept(
          subject
              + " lacks "
              + (hours.size() == 1 ? "1 hour, at " : hours.size() + " hours in short gaps, from ")
              + hours.get(0).toOffsetDateTime()
              + ". Gaps of up to "
              + Days.LONGEST_FILLED_GAP
              + " hours are interpolated.");
    }
  }

  private static int noonOffsetHours(LocalDate date, ZoneId zone) {
    return Math.floorDiv(
        zone.getRules().getOffset(date.atTime(LocalTime.NOON)).getTotalSeconds(), 3600);
  }

  private static double[] later(double[] profile, int hours) {
    double[] moved = new double[HOURS];
    for (int hour = 0; hour < HOURS; hour++) {
      moved[Math.floorMod(hour + hours, HOURS)] = profile[hour];
    }
    return moved;
  }
}
