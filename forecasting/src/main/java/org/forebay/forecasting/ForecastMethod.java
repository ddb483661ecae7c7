package org.forebay.forecasting;

/** How a {@link ForecastModel} forecasts. */
public enum ForecastMethod {
  /**
   * A regression on the last days, the season and the user's own forecast, plus the errors of
   * similar past days. It is calibrated and, for solar, blended with quantile boosting.
   */
  DEFAULT,

  /** Apostolopoulou, De Greve and McCulloch's k-Shape types and Markov chain, as published. */
  PUBLISHED
}
