package org.forebay.bench;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.forebay.data.Horizon;
import org.forebay.data.Renewable;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.forecasting.clustering.KShape;
import org.forebay.forecasting.clustering.KShapeOptions;
import org.forebay.forecasting.clustering.ShapeClusters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Five starts of k-Shape with four clusters, on 2.2 and on 22 years of synthetic solar days. */
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up
public class KShapeBenchmark extends Measured {
  @Param({"803", "8030"})
  public int days;

  private double[][] profiles;

  @Setup
  public void prepare() {
    Horizon horizon = Horizon.of(ZoneOffset.UTC, LocalDate.of(1994, 2, 1), days);
    double[] mw = Synthetic.over(horizon, 1).solar(new Renewable.Site(0, 0), 70).over(horizon);
    profiles = new double[days][];
    Arrays.setAll(profiles, day -> Arrays.copyOfRange(mw, 24 * day + 6, 24 * day + 18));
  }

  @Benchmark
  public ShapeClusters cluster() {
    return KShape.fit(profiles, KShapeOptions.clusters(4));
  }
}
