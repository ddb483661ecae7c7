package org.forebay.bench;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.forebay.data.Horizon;
import org.forebay.data.Renewable;
import org.forebay.data.Series;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.forecasting.ForecastMethod;
import org.forebay.forecasting.ForecastModel;
import org.forebay.forecasting.ForecastOptions;
import org.forebay.forecasting.SiteHistory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Fitting each forecasting method to 22 years of synthetic solar output. */
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up
public class ForecastFitBenchmark extends Measured {
  @Param public ForecastMethod method;

  private SiteHistory history;

  @Setup
  public void prepare() {
    Horizon horizon = Horizon.of(ZoneOffset.UTC, LocalDate.of(1994, 2, 1), 8030);
    Series output = Synthetic.over(horizon, 1).solar(new Renewable.Site(40, 0), 70);
    history = SiteHistory.of(Renewable.Kind.SOLAR, output, ZoneOffset.UTC).withLocation(40, 0);
  }

  @Benchmark
  public ForecastModel fit() {
    return ForecastModel.fit(history, ForecastOptions.defaults().withMethod(method));
  }
}
