package org.forebay.forecasting;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalDouble;
import org.forebay.data.InputException;
import org.forebay.data.Renewable;
import org.forebay.data.Series;
import org.forebay.data.SeriesFile;
import org.forebay.forecasting.internal.history.Days;
import tech.tablesaw.api.Table;

/** A site's measured output, in any one unit, and whatever else is known of it. It is immutable. */
public final class SiteHistory {
  private final Renewable.History history;
  private final ZoneId zone;

  /** Empty if it is not stated. */
  private final String unit;

  private SiteHistory(Renewable.History history, ZoneId zone, String unit) {
    this.history = history;
    this.zone = zone;
    this.unit = unit;
  }

  /** Days begin at midnight in {@code zone}. */
  public static SiteHistory of(Renewable.Kind kind, Series actual, ZoneId zone) {
    if (actual.span().isEmpty()) {
      throw new InputException("A constant has no history to learn from.", "Give measured output.");
    }
    return new SiteHistory(
        new Renewable.History(
            kind, Optional.of(actual), Optional.empty(), OptionalDouble.empty(), Optional.empty()),
        zone,
        "");
  }

  /**
   * Reads a column of a table that has times, as {@link SeriesFile#of(Table)} does. A name such as
   * {@code wind_kw} states the unit.
   *
   * @param zone of the days, and of times that state none
   */
  public static SiteHistory of(Renewable.Kind kind, Table table, String column, ZoneId zone) {
    SeriesFile rows = SeriesFile.of(table).withZone(zone);
    return of(kind, rows.read(column), zone).withUnit(rows.describe(column).unit().orElse(""));
  }

  /** Adds forecasts of the same output, each issued before its day began. */
  public SiteHistory withForecast(Series forecast) {
    return with(history.actualMw(), Optional.of(forecast), history.capacityMw(), history.site());
  }

  /**
   * Reads the forecasts from a table, as {@link #of(Renewable.Kind, Table, String, ZoneId)} does.
   */
  public SiteHistory withForecast(Table table, String column) {
    return withForecast(Series.of(table, column, zone));
  }

  /**
   * States the unit of the output, its forecasts and its capacity, such as kW or W/m2. Forecasts
   * stay in it, and a scenario chain is converted from it to MW.
   */
  public SiteHistory withUnit(String symbol) {
    return new SiteHistory(history, zone, symbol.strip());
  }

  /** The most that the site can give. Otherwise the highest value known is the limit. */
  public SiteHistory withCapacity(double capacity) {
    if (!(capacity > 0 && Double.isFinite(capacity))) {
      throw new InputException(
          "The capacity is " + capacity + ".", "Give a number above 0, in the series' own unit.");
    }
    return with(
        history.actualMw(), history.forecastMw(), OptionalDouble.of(capacity), history.site());
  }

  /** In degrees, north and east positive. It sharpens a solar forecast from a short history. */
  public SiteHistory withLocation(double latitude, double longitude) {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new InputException(
          "Latitude " + latitude + ", longitude " + longitude + " is not on Earth.",
          "Give degrees from -90 to 90 north, and from -180 to 180 east.");
    }
    Renewable.Site site = new Renewable.Site(latitude, longitude);
    return with(history.actualMw(), history.forecastMw(), history.capacityMw(), Optional.of(site));
  }

  /** The day after the last one that was measured to its end, or nearly. */
  public LocalDate nextDay() {
    return LocalDate.ofInstant(end().plusSeconds(3600L * Days.LONGEST_FILLED_GAP), zone);
  }

  /** The end of the last hour that was measured. */
  Instant end() {
    Series.Span span = actual().span().orElseThrow();
    Instant end = span.until();
    while (end.isAfter(span.from()) && Double.isNaN(actual().at(end.minusSeconds(3600)))) {
      end = end.minusSeconds(3600);
    }
    return end;
  }

  Series actual() {
    return history.actualMw().orElseThrow();
  }

  Renewable.History renewable() {
    return history;
  }

  String unit() {
    return unit;
  }

  ZoneId zone() {
    return zone;
  }

  private SiteHistory with(
      Optional<Series> actual,
      Optional<Series> forecast,
      OptionalDouble capacity,
      Optional<Renewable.Site> site) {
    return new SiteHistory(
        new Renewable.History(history.kind(), actual, forecast, capacity, site), zone, unit);
  }
}
