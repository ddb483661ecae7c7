package org.forebay.forecasting.internal.history;

import static org.forebay.forecasting.internal.Profiles.HOURS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.forebay.data.Renewable;
import org.forebay.forecasting.ForecastMethod;
import org.forebay.forecasting.internal.Profiles;

/** What a user should hear about a history that can be fitted, but perhaps not well. */
public final class Doubts {
  private static final int DAYS_OF_A_YEAR = 360;

  /** A solar day is cut in two if this share of its energy comes around the clock's midnight. */
  private static final double MOST_AT_MIDNIGHT = 0.06;

  private Doubts() {}

  public static List<String> about(
      Knowledge known, Renewable.History history, ForecastMethod method) {
    List<String> doubts = new ArrayList<>();
    List<LocalDate> dates = known.actual().dates();
    if (dates.size() < DAYS_OF_A_YEAR) {
      doubts.add(
          "The history has only "
              + dates.size()
              + " complete days. With less than a year, forecasts lag the season and their bands are less sure.");
    }
    double[] mean = Profiles.mean(dates.stream().map(known.actual()::on).toList());
    if (known.kind() == Renewable.Kind.SOLAR
        && mean[0] + mean[HOURS - 1] > MOST_AT_MIDNIGHT * Profiles.sum(mean)) {
      doubts.add(
          "The solar output peaks at "
              + Profiles.ascending(mean)[HOURS - 1]
              + ":00 in the time zone "
              + known.zone()
              + ", and goes on through midnight. Give the site's own time zone, and check that it is solar.");
    }
    if (history.forecastMw().isPresent()) {
      int verified = known.verifiedDates().size();
      if (method == ForecastMethod.PUBLISHED) {
        doubts.add("The published method makes no use of the forecast column.");
      } else if (verified < Knowledge.FEWEST_DAYS) {
        doubts.add(
            "The forecast column is not used: its errors are known for only "
                + verified
                + " of the "
                + Knowledge.FEWEST_DAYS
                + " days needed.");
      }
    }
    return doubts;
  }
}
