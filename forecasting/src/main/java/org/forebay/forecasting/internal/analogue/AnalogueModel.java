package org.forebay.forecasting.internal.analogue;

import static org.forebay.forecasting.internal.Profiles.HOURS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.forebay.forecasting.internal.Cancellation;
import org.forebay.forecasting.internal.Profiles;
import org.forebay.forecasting.internal.history.Eve;
import org.forebay.forecasting.internal.history.Knowledge;
import org.forebay.forecasting.internal.history.Season;

/**
 * Forecasts a day as its expected profile plus the whole-day errors of similar past days. The
 * expectation is a regression for each hour on the eve's {@link Signs}, in shares of the envelope.
 */
public final class AnalogueModel {
  /** With less, the time of year cannot be told from the weather of one year. */
  private static final int DAYS_FOR_A_SEASONAL_TERM = 700;

  /** Beside the distance between expected profiles, whose mean over all pairs is about 2. */
  private static final double SIGNS_WEIGHT = 0.3;

  private static final double SEASON_WEIGHT_PER_SQUARE_DAY = 0.3 / (60 * 60);

  private final Knowledge known;
  private final Season season;
  private final List<LocalDate> dates;
  private final boolean guided;
  private final boolean seasonal;
  private final Ridge[] hours = new Ridge[HOURS];
  private final Scaling scaling;
  private final List<Expectation> past = new ArrayList<>();
  private final double[][] errors;
  private final double[] variances = new double[HOURS];

  /** A day's expected shares of the envelope, and the standardised signs behind them. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never leaves the package
  public record Expectation(LocalDate date, double[] shares, double[] signs) {}

  /** Learns from the given days. If {@code guided}, each has a forecast, as each eve must. */
  public AnalogueModel(Knowledge known, Season season, List<LocalDate> dates, boolean guided) {
    this.known = known;
    this.season = season;
    this.dates = dates;
    this.guided = guided;
    this.seasonal = known.actual().dates().size() >= DAYS_FOR_A_SEASONAL_TERM;
    List<Signs> signs =
        dates.stream().map(date -> signs(new Eve(date, known.actual(), known.forecast()))).toList();
    scaling = new Scaling(signs.stream().map(Signs::daily).toArray(double[][]::new));
    errors =
        dates.stream()
            .map(date -> season.relative(known.actual().on(date), date))
            .toArray(double[][]::new);
    Arrays.setAll(hours, hour -> regress(signs, errors, hour));
    for (int day = 0; day < errors.length; day++) {
      past.add(expect(dates.get(day), signs.get(day)));
      Profiles.add(errors[day], -1, past.get(day).shares());
    }
    double[] mean = Profiles.mean(past.stream().map(Expectation::shares).toList());
    for (Expectation day : past) {
      for (int hour = 0; hour < HOURS; hour++) {
        double apart = day.shares()[hour] - mean[hour];
        variances[hour] += apart * apart / past.size();
      }
    }
  }

  public Expectation expect(Eve eve) {
    return expect(eve.date(), signs(eve));
  }

  /** What was expected of each day that was learnt from. */
  public List<Expectation> past() {
    return past;
  }

  /** By how much each hour of a day in {@link #past} exceeded its expected share. */
  public double[] error(int day) {
    return errors[day];
  }

  public Outlook outlook(Eve eve) {
    return outlook(expect(eve), known.limitOn(eve), date -> true);
  }

  /** Draws only on the past days that are {@code allowed}, of which there is at least one. */
  public Outlook outlook(Expectation today, double limit, Predicate<LocalDate> allowed) {
    double[] envelope = season.envelope(today.date());
    int[] days = IntStream.range(0, dates.size()).filter(i -> allowed.test(dates.get(i))).toArray();
    double scale = Profiles.dot(envelope, variances);
    double[] weights =
        Analogues.weights(
            Arrays.stream(days)
                .mapToDouble(day -> distance(today, past.get(day), envelope, scale))
                .toArray());
    List<Outlook.Member> members = new ArrayList<>();
    for (int i = 0; i < days.length; i++) {
      if (weights[i] > 0) {
        double[] output = new double[HOURS];
        for (int hour = 0; hour < HOURS; hour++) {
          output[hour] = envelope[hour] * (today.shares()[hour] + errors[days[i]][hour]);
        }
        members.add(
            new Outlook.Member(dates.get(days[i]), weights[i], Profiles.clip(output, limit)));
      }
    }
    return new Outlook(members);
  }

  private double distance(Expectation a, Expectation b, double[] envelope, double scale) {
    double sum = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      double apart = a.shares()[hour] - b.shares()[hour];
      sum += envelope[hour] * apart * apart;
    }
    double distance = scale > 0 ? sum / scale : 0;
    if (season.isSolar()) {
      int days = Season.daysApart(a.date().getDayOfYear(), b.date().getDayOfYear());
      distance +=
          SEASON_WEIGHT_PER_SQUARE_DAY * days * days
              + SIGNS_WEIGHT * Profiles.squaredDistance(a.signs(), b.signs()) / a.signs().length;
    }
    return distance;
  }

  private Signs signs(Eve eve) {
    return guided ? Signs.ofForecast(eve, season) : Signs.ofHistory(eve, season, seasonal);
  }

  private Expectation expect(LocalDate date, Signs signs) {
    double[] shares = new double[HOURS];
    Arrays.setAll(shares, hour -> signs.base()[hour] + hours[hour].predict(signs.at(hour)));
    return new Expectation(date, shares, scaling.apply(signs.daily()));
  }

  private static Ridge regress(List<Signs> signs, double[][] shares, int hour) {
    Cancellation.check();
    double[] targets = new double[shares.length];
    Arrays.setAll(targets, day -> shares[day][hour] - signs.get(day).base()[hour]);
    return new Ridge(signs.stream().map(day -> day.at(hour)).toArray(double[][]::new), targets);
  }
}
