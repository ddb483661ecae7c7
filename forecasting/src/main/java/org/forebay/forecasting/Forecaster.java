package org.forebay.forecasting;

import java.util.Optional;

/** A fitted method of forecasting one day from its eve. */
sealed interface Forecaster permits BlendedForecaster, PublishedForecaster {
  Outlook outlook(Eve eve);

  /** A quicker outlook, for the later days of a simulated path. */
  default Outlook sketch(Eve eve) {
    return outlook(eve);
  }

  /** The method's own single best guess, if that is not the median. */
  default Optional<double[]> nominal(Eve eve) {
    return Optional.empty();
  }

  TypedDays typedDays();
}
