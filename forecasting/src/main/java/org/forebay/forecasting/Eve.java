package org.forebay.forecasting;

import java.time.LocalDate;

/**
 * What is known on the eve of a day. Of the actuals, only days before the date may be read.
 *
 * @param forecast the user's forecasts, with the date's own if there is one
 */
record Eve(LocalDate date, Days actual, Days forecast) {
  /** No forecast looks further back than this. */
  static final int MEMORY_DAYS = 28;

  boolean hasForecast() {
    return forecast.has(date);
  }

  /** The eve of the next day, once this one has turned out as given. */
  Eve after(double[] output) {
    return new Eve(date.plusDays(1), actual.with(date, output), Days.NONE);
  }
}
