package org.forebay.studies.internal.input;

import org.apache.commons.math3.util.MathArrays;
import org.forebay.forecasting.ForecastModel;
import org.forebay.forecasting.internal.Amounts;

/** Turns what a forecast model gives, which is in its history's unit, into MW. */
public record Megawatts(double perUnit) {
  /** A model that states no unit is taken to be in MW. */
  public static Megawatts of(ForecastModel model) {
    return new Megawatts(Amounts.inMegawatts(model.unit().orElse("")));
  }

  public double[] from(double[] forecast) {
    return MathArrays.scale(perUnit, forecast);
  }
}
