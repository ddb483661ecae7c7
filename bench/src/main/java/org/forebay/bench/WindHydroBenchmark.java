package org.forebay.bench;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.forebay.data.Horizon;
import org.forebay.data.Series;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.studies.Hours;
import org.forebay.studies.windhydro.Envelope;
import org.forebay.studies.windhydro.Schedule;
import org.forebay.studies.windhydro.WindHydro;
import org.forebay.studies.windhydro.WindHydroCase;
import org.forebay.studies.windhydro.WindHydroOptions;
import org.forebay.studies.windhydro.WindHydroPlant;
import org.forebay.studies.windhydro.WindHydroStudy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** Two synthetic days of a wind farm with storage. */
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class WindHydroBenchmark extends Measured {
  private final WindHydroCase source = twoDays();

  @Benchmark
  public Schedule oneWind() {
    return WindHydro.schedule(source);
  }

  /** 150 winds, each solved from the basis of the one before. */
  @Benchmark
  public Envelope scenarios() {
    return WindHydro.envelope(source, WindHydroOptions.defaults());
  }

  /** The same with the robust and affine policies, and 1,000 replays of each. */
  @Benchmark
  public WindHydroStudy study() {
    return WindHydro.study(source);
  }

  private static WindHydroCase twoDays() {
    Horizon horizon = Horizon.of(ZoneOffset.UTC, LocalDate.of(2024, 1, 15), 2);
    Synthetic synthetic = Synthetic.over(horizon, 23);
    WindHydroPlant.Machine machine = new WindHydroPlant.Machine(0, 3, 0.86);
    return new WindHydroCase(
        "synthetic",
        "EUR",
        Hours.of(horizon),
        new WindHydroPlant(
            new WindHydroPlant.Farm(0, 12),
            new WindHydroPlant.Storage(24, 12, 12),
            machine,
            machine,
            1.5),
        new WindHydroCase.Forecast(synthetic.wind(12).forecastMw(), Series.constant(0.7), 0),
        new WindHydroCase.Delivery(Series.constant(3), Series.constant(8), 1000),
        synthetic.price(80));
  }
}
