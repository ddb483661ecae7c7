package org.forebay.forecasting.internal.model;

import java.util.Optional;
import org.forebay.forecasting.internal.analogue.Outlook;
import org.forebay.forecasting.internal.daytype.TypedDays;
import org.forebay.forecasting.internal.history.Eve;

/** A fitted method of forecasting one day from its eve. */
public sealed interface Forecaster permits BlendedForecaster, PublishedForecaster {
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
