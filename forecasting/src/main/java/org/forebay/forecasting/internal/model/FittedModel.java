package org.forebay.forecasting.internal.model;

import java.util.Optional;
import org.forebay.forecasting.ForecastMethod;
import org.forebay.forecasting.ForecastOptions;
import org.forebay.forecasting.internal.history.Knowledge;

/**
 * All that a forecast model is made of.
 *
 * @param unit of the history, or empty if it was not stated
 */
public record FittedModel(
    Knowledge known, String unit, ForecastOptions options, Forecaster forecaster) {
  public static FittedModel fit(Knowledge known, String unit, ForecastOptions options) {
    return new FittedModel(
        known,
        unit,
        options,
        switch (options.method()) {
          case DEFAULT -> new BlendedForecaster(known, options, Optional.empty());
          case PUBLISHED -> new PublishedForecaster(known, options, Optional.empty());
        });
  }

  /** Whether it has learnt from the user's own forecasts. */
  public boolean usesForecasts() {
    return options.method() == ForecastMethod.DEFAULT
        && known.verifiedDates().size() >= Knowledge.FEWEST_DAYS;
  }
}
