package org.forebay.forecasting.internal.history;

import static org.forebay.forecasting.internal.Profiles.HOURS;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.forebay.data.Renewable;
import org.forebay.data.Series;
import org.forebay.forecasting.internal.Amounts;
import org.forebay.forecasting.internal.Profiles;

/**
 * All that is known when the start day's commitment is made. The fit sees nothing else, so it
 * cannot look ahead. The sun ignores daylight saving, so solar days are on the start day's clock.
 *
 * @param site where a solar plant is, if that is known and agrees with its output
 * @param actual the days before the start
 * @param forecast the days before the start
 * @param startForecast the start day, or no day
 * @param ceilingMw the capacity if {@code rated}, or else the highest value known
 */
public record Knowledge(
    Renewable.Kind kind,
    LocalDate start,
    ZoneId zone,
    Optional<Renewable.Site> site,
    Days actual,
    Days forecast,
    Days startForecast,
    double ceilingMw,
    boolean rated) {

  public static final int FEWEST_DAYS = 14;

  /** How much history a series that holds at all times is given. */
  private static final int DAYS_OF_A_CONSTANT = 60;

  /** Output may pass the nameplate by this factor without suggesting a mistake. */
  private static final double OVERLOAD = 1.1;

  /** The series' unit, which may be empty, is only for the warnings. */
  public static Knowledge at(
      LocalDate start, ZoneId zone, Renewable.History history, String unit, Consumer<String> warn) {
    Days actual = before(start, zone, history.actualMw());
    Days forecast = before(start, zone, history.forecastMw());
    Days today = read(history.forecastMw(), zone, start, start.plusDays(1));
    reportGaps(actual, "The renewable history", warn);
    reportGaps(forecast, "The history of forecasts", warn);
    reportGaps(today, "The first day's forecast", warn);
    double peak = Math.max(actual.peak(), Math.max(forecast.peak(), today.peak()));
    double ceiling = history.capacityMw().orElse(peak);
    if (peak > OVERLOAD * ceiling) {
      warn.accept(
          "The renewable series reach "
              + Amounts.of(peak, unit)
              + ", but are cut off at the capacity of "
              + Amounts.of(ceiling, unit)
              + ". Check the capacity and the units.");
    }
    Renewable.Kind kind = history.kind();
    boolean rated = history.capacityMw().isPresent();
    Knowledge raw =
        new Knowledge(kind, start, zone, history.site(), actual, forecast, today, ceiling, rated);
    Days forecasts = raw.tidy(forecast);
    Days actuals = history.actualMw().isPresent() ? raw.tidy(actual) : forecasts;
    Optional<String> objection = raw.sun().flatMap(sun -> sun.objection(actuals));
    objection.ifPresent(warn);
    Optional<Renewable.Site> site = objection.isEmpty() ? history.site() : Optional.empty();
    return new Knowledge(
        kind, start, zone, site, actuals, forecasts, raw.tidy(today), ceiling, rated);
  }

  /** The same site with its output in another unit. */
  public Knowledge times(double factor) {
    return new Knowledge(
        kind,
        start,
        zone,
        site,
        actual.times(factor),
        forecast.times(factor),
        startForecast.times(factor),
        ceilingMw * factor,
        rated);
  }

  /** Whether the user has given a forecast of any day. */
  public boolean hasForecasts() {
    return startForecast.has(start) || !forecast.dates().isEmpty();
  }

  /** The days that have both a forecast and what came of it. */
  public List<LocalDate> verifiedDates() {
    return actual.dates().stream().filter(forecast::has).toList();
  }

  Optional<Sun> sun() {
    return site.filter(any -> kind == Renewable.Kind.SOLAR)
        .map(place -> new Sun(place, offset(start)));
  }

  public Eve eve(LocalDate date) {
    LocalDate from = date.minusDays(Eve.MEMORY_DAYS);
    Days forecasts = forecast.between(from, date.plusDays(1));
    return new Eve(
        date,
        actual.between(from, date),
        startForecast.has(date) ? forecasts.with(date, startForecast.on(date)) : forecasts);
  }

  /** Reads no actual hour of the date or after it, not even to fill a gap. */
  public Eve eve(LocalDate date, Renewable.History latest) {
    LocalDate from = date.minusDays(Eve.MEMORY_DAYS);
    return new Eve(
        date,
        tidy(read(latest.actualMw(), zone, from, date)),
        tidy(read(latest.forecastMw(), zone, from, date.plusDays(1))));
  }

  /** The most that the day can give. Without a capacity, a new record raises it. */
  public double limitOn(Eve eve) {
    return rated
        ? ceilingMw
        : Math.max(ceilingMw, Math.max(eve.actual().peak(), eve.forecast().peak()));
  }

  /** Where an hour stands in the profile of its day. */
  public int slot(ZonedDateTime time) {
    return Math.floorMod(time.getHour() - clockGain(time.toLocalDate()), HOURS);
  }

  /** By how many hours later than on the start day the date's clock shows the same sun. */
  public int clockGain(LocalDate date) {
    return kind == Renewable.Kind.SOLAR
        ? (offset(date).getTotalSeconds() - offset(start).getTotalSeconds()) / 3600
        : 0;
  }

  public double[] clip(double[] mw) {
    return Profiles.clip(mw, ceilingMw);
  }

  private Days tidy(Days days) {
    double limit = rated ? ceilingMw : Double.MAX_VALUE;
    return days.map((date, mw) -> Profiles.clip(Profiles.later(mw, -clockGain(date)), limit));
  }

  private ZoneOffset offset(LocalDate date) {
    return zone.getRules().getOffset(date.atTime(LocalTime.NOON));
  }

  private static Days read(Optional<Series> series, ZoneId zone, LocalDate from, LocalDate until) {
    return series.map(values -> Days.read(values, zone, from, until)).orElse(Days.NONE);
  }

  private static Days before(LocalDate start, ZoneId zone, Optional<Series> series) {
    LocalDate from =
        series
            .flatMap(Series::span)
            .map(span -> LocalDate.ofInstant(span.from(), zone))
            .orElse(start.minusDays(DAYS_OF_A_CONSTANT));
    return read(series, zone, from, start);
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
}
