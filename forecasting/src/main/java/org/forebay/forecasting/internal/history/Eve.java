package org.forebay.forecasting.internal.history;

import java.time.LocalDate;

/**
 * What is known on the eve of a day. Of the actuals, only days before the date may be read.
 *
 * @param forecast the user's forecasts, with the date's own if there is one
 */
public record Eve(LocalDate date, Days actual, Days forecast) {
  /** No forecast looks further back than this. */
  public static final int MEMORY_DAYS = 28;

  public boolean hasForecast() {
    return forecast.has(date);
  }

  /** The eve of the next day, once this one has turned out as given. */
  public Eve after(double[] output) {
    return new Eve(date.plusDays(1), actual.with(date, output), Days.NONE);
  }
}
