package org.forebay.bench;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.Horizon;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.studies.diversify.Diversifier;
import org.forebay.studies.diversify.DiversifyOptions;
import org.forebay.studies.diversify.Doubt;
import org.forebay.studies.diversify.Portfolio;
import org.forebay.studies.diversify.Sites;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** The best shares of 50 synthetic sites over ten years of hours. */
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class DiversifyBenchmark extends Measured {
  private static final int SITES = 50;
  private static final int REGIONS = 5;

  private final Sites sites = tenYears();

  @Benchmark
  public Portfolio plain() {
    return Diversifier.best(sites, DiversifyOptions.defaults());
  }

  @Benchmark
  public Portfolio box() {
    return Diversifier.best(sites, DiversifyOptions.defaults().withDoubt(Doubt.box(0.5)));
  }

  @Benchmark
  public Portfolio ellipsoid() {
    return Diversifier.best(sites, DiversifyOptions.defaults().withDoubt(Doubt.ellipsoid(0.5)));
  }

  /** Most sites earn a share, which is the hard case for cutting planes. */
  private static Sites tenYears() {
    Horizon horizon = Horizon.of(ZoneOffset.UTC, LocalDate.of(2010, 1, 1), 3652);
    List<double[]> winds =
        IntStream.range(0, SITES + REGIONS)
            .mapToObj(seed -> Synthetic.over(horizon, seed).wind(1).actualMw().over(horizon))
            .toList();
    double[][] output = new double[SITES][horizon.hours()];
    for (int site = 0; site < SITES; site++) {
      double[] local = winds.get(site);
      double[] regional = winds.get(SITES + site % REGIONS);
      Arrays.setAll(output[site], hour -> 0.4 * regional[hour] + 0.6 * local[hour]);
    }
    return Sites.of(IntStream.range(0, SITES).mapToObj(site -> "site " + site).toList(), output);
  }
}
