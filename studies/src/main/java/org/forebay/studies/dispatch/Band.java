package org.forebay.studies.dispatch;

import java.util.Arrays;
import java.util.function.Function;
import org.forebay.data.Case;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.forecasting.ForecastModel;

/** The expected wind or solar output of each hour, and the least and most to be ready for. */
public final class Band {
  private final double[] lowMw;
  private final double[] expectedMw;
  private final double[] highMw;

  private Band(double[] lowMw, double[] expectedMw, double[] highMw) {
    this.lowMw = lowMw;
    this.expectedMw = expectedMw;
    this.highMw = highMw;
  }

  /** One value for each hour of the horizon in each array. The band need not be symmetric. */
  public static Band of(double[] lowMw, double[] expectedMw, double[] highMw) {
    if (lowMw.length != expectedMw.length || highMw.length != expectedMw.length) {
      throw new InputException(
          "The edges of a band differ in length.", "Give three values for every hour.");
    }
    for (int hour = 0; hour < lowMw.length; hour++) {
      if (!(lowMw[hour] <= expectedMw[hour] && expectedMw[hour] <= highMw[hour])
          || !Double.isFinite(highMw[hour] - lowMw[hour])) {
        throw new InputException(
            "In hour " + (hour + 1) + " the expected output does not lie within its band.",
            "Give finite values with low <= expected <= high.");
      }
    }
    return new Band(lowMw.clone(), expectedMw.clone(), highMw.clone());
  }

  /**
   * The band between two quantiles, such as 0.1 and 0.9, of a model of output in MW, around its
   * nominal forecast. If the case has actual output, the model forecasts from the case's series;
   * otherwise from the history that it was fitted to.
   */
  public static Band forecast(
      Case source,
      ForecastModel model,
      double lowQuantile,
      double highQuantile,
      Progress progress) {
    return ForecastBand.of(source, model, lowQuantile, highQuantile, progress);
  }

  /** A share of the expected output either way, but not above the capacity. */
  static Band around(double[] expectedMw, double share, double capacityMw) {
    return of(
        Arrays.stream(expectedMw).map(mw -> mw - share * Math.abs(mw)).toArray(),
        expectedMw,
        Arrays.stream(expectedMw)
            .map(mw -> Math.max(mw, Math.min(capacityMw, mw + share * Math.abs(mw))))
            .toArray());
  }

  public int hours() {
    return expectedMw.length;
  }

  /** The least output of an hour, counted from 0. */
  public double lowMw(int hour) {
    return lowMw[hour];
  }

  public double expectedMw(int hour) {
    return expectedMw[hour];
  }

  public double highMw(int hour) {
    return highMw[hour];
  }

  double[] expectedMw() {
    return expectedMw.clone();
  }

  Band times(double factor) {
    Function<double[], double[]> scaled = mw -> Arrays.stream(mw).map(x -> x * factor).toArray();
    return of(scaled.apply(lowMw), scaled.apply(expectedMw), scaled.apply(highMw));
  }
}
