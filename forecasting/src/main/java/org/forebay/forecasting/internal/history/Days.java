package org.forebay.forecasting.internal.history;

import static org.forebay.forecasting.internal.Profiles.HOURS;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.forebay.data.Series;
import org.forebay.forecasting.internal.Profiles;
import org.forebay.forecasting.markov.MarkovChain;

/** The complete local days of a series, each as the MW of the clock hours 0 to 23. */
public final class Days {
  static final Days NONE = new Days(Collections.emptyNavigableMap(), List.of());
  public static final int LONGEST_FILLED_GAP = 3;

  private final NavigableMap<LocalDate, double[]> profiles;
  private final List<ZonedDateTime> filledHours;

  private Days(NavigableMap<LocalDate, double[]> profiles, List<ZonedDateTime> filledHours) {
    this.profiles = profiles;
    this.filledHours = filledHours;
  }

  /**
   * Reads the days before {@code until}, and no hour outside them. Short gaps are filled, and a day
   * that still lacks an hour is left out.
   */
  public static Days read(Series series, ZoneId zone, LocalDate from, LocalDate until) {
    if (!from.isBefore(until)) {
      return NONE;
    }
    ZonedDateTime first = from.atStartOfDay(zone);
    Instant origin = first.toInstant();
    double[] measured = new double[hoursBetween(first, until)];
    Arrays.setAll(measured, hour -> series.at(origin.plusSeconds(3600L * hour)));
    double[] values = withShortGapsFilled(measured);
    NavigableMap<LocalDate, double[]> profiles = new TreeMap<>();
    List<ZonedDateTime> filled = new ArrayList<>();
    int begin = 0;
    for (LocalDate date = from; date.isBefore(until); date = date.plusDays(1)) {
      int end = hoursBetween(first, date.plusDays(1));
      double[] hours = Arrays.copyOfRange(values, begin, end);
      if (hours.length > 0 && Double.isFinite(Profiles.sum(hours))) {
        profiles.put(date, byClock(hours, date.atStartOfDay(zone)));
        for (int hour = begin; hour < end; hour++) {
          if (!Double.isFinite(measured[hour])) {
            filled.add(first.plusHours(hour));
          }
        }
      }
      begin = end;
    }
    return new Days(profiles, filled);
  }

  public static Days of(NavigableMap<LocalDate, double[]> profiles) {
    return new Days(profiles, List.of());
  }

  /** The state of every day from the first date to the last, given that of each date by index. */
  public static int[] calendar(List<LocalDate> dates, IntUnaryOperator state) {
    long first = dates.get(0).toEpochDay();
    int[] calendar = new int[(int) (dates.get(dates.size() - 1).toEpochDay() - first) + 1];
    Arrays.fill(calendar, MarkovChain.MISSING);
    for (int i = 0; i < dates.size(); i++) {
      calendar[(int) (dates.get(i).toEpochDay() - first)] = state.applyAsInt(i);
    }
    return calendar;
  }

  public Days between(LocalDate from, LocalDate until) {
    return of(profiles.subMap(from, true, until, false));
  }

  Days with(LocalDate date, double[] profile) {
    NavigableMap<LocalDate, double[]> more = new TreeMap<>(profiles);
    more.put(date, profile);
    return of(more);
  }

  public boolean has(LocalDate date) {
    return profiles.containsKey(date);
  }

  public double[] on(LocalDate date) {
    return Objects.requireNonNull(profiles.get(date));
  }

  /** In calendar order. */
  public List<LocalDate> dates() {
    return List.copyOf(profiles.keySet());
  }

  public List<ZonedDateTime> filledHours() {
    return filledHours;
  }

  double peak() {
    return profiles.values().stream().mapToDouble(Profiles::peak).max().orElse(0);
  }

  public Days times(double factor) {
    return map((date, profile) -> Arrays.stream(profile).map(value -> value * factor).toArray());
  }

  public Days map(BiFunction<LocalDate, double[], double[]> change) {
    NavigableMap<LocalDate, double[]> changed = new TreeMap<>(profiles);
    changed.replaceAll(change);
    return new Days(changed, filledHours);
  }

  private static int hoursBetween(ZonedDateTime first, LocalDate date) {
    return (int) Duration.between(first, date.atStartOfDay(first.getZone())).toHours();
  }

  /** Draws a line across each short gap. One at either end takes its only neighbour's value. */
  private static double[] withShortGapsFilled(double[] measured) {
    double[] values = measured.clone();
    int before = -1;
    for (int after = 0; after <= values.length; after++) {
      if (after < values.length && !Double.isFinite(values[after])) {
        continue;
      }
      int gap = after - before - 1;
      if (gap > 0 && gap <= LONGEST_FILLED_GAP && gap < values.length) {
        double left = values[before >= 0 ? before : after];
        double right = values[after < values.length ? after : before];
        for (int step = 1; step <= gap; step++) {
          values[before + step] = left + (right - left) * step / (gap + 1);
        }
      }
      before = after;
    }
    return values;
  }

  /** An hour that the clock repeats is the mean of both; one that it skips is interpolated. */
  private static double[] byClock(double[] hours, ZonedDateTime midnight) {
    if (hours.length == HOURS) {
      return hours;
    }
    double[] profile = new double[HOURS];
    int[] counts = new int[HOURS];
    for (int hour = 0; hour < hours.length; hour++) {
      int clock = midnight.plusHours(hour).getHour();
      profile[clock] += hours[hour];
      counts[clock]++;
    }
    Arrays.setAll(
        profile, clock -> counts[clock] > 0 ? profile[clock] / counts[clock] : Double.NaN);
    return withShortGapsFilled(profile);
  }
}
