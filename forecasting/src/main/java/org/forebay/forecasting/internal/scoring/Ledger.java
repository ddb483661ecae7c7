package org.forebay.forecasting.internal.scoring;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.forecasting.Score;
import org.forebay.forecasting.internal.Distribution;

/** One method's forecasts of the tested hours, and their losses. */
public final class Ledger {
  private static final double ACTIVE = 0.1;

  private final String method;
  private final double[] actual;
  private final double[][] deciles;
  private final double[] crps;

  /** NaN marks an hour that was not measured. */
  public Ledger(String method, double[] actual) {
    this.method = method;
    this.actual = actual;
    this.deciles = new double[actual.length][];
    this.crps = new double[actual.length];
  }

  public void enter(int hour, Distribution forecast) {
    enter(hour, forecast, forecast.deciles());
  }

  public void enter(int hour, Distribution forecast, double[] itsDeciles) {
    deciles[hour] = itsDeciles;
    crps[hour] = forecast.crps(actual[hour]);
  }

  public double decile(int hour, int decile) {
    return deciles[hour][decile];
  }

  /** Over the given hours, all of which were measured and entered. */
  public Score score(int[] hours, Ledger climatology) {
    int median = Distribution.DECILES / 2;
    double highest =
        Arrays.stream(hours).mapToDouble(hour -> climatology.decile(hour, median)).max().orElse(0);
    int[] active =
        Arrays.stream(hours)
            .filter(hour -> climatology.decile(hour, median) > ACTIVE * highest)
            .toArray();
    return new Score(
        method,
        hours.length,
        pinball(hours),
        mean(hours, hour -> crps[hour]),
        1 - pinball(hours) / climatology.pinball(hours),
        mean(active, hour -> isInBand(hour) ? 1 : 0),
        IntStream.range(0, Distribution.DECILES)
            .mapToObj(
                i -> mean(active, hour -> (1 + Math.signum(decile(hour, i) - actual[hour])) / 2))
            .toList());
  }

  private boolean isInBand(int hour) {
    return decile(hour, 0) <= actual[hour]
        && actual[hour] <= decile(hour, Distribution.DECILES - 1);
  }

  private double pinball(int[] hours) {
    return mean(hours, hour -> Distribution.pinball(actual[hour], deciles[hour]));
  }

  private static double mean(int[] hours, IntToDoubleFunction value) {
    return Arrays.stream(hours).mapToDouble(value).average().orElse(Double.NaN);
  }
}
