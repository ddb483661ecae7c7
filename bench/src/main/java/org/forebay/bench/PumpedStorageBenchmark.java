package org.forebay.bench;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.forebay.data.Horizon;
import org.forebay.data.Series;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.studies.Hours;
import org.forebay.studies.pumped.PumpedBids;
import org.forebay.studies.pumped.PumpedCase;
import org.forebay.studies.pumped.PumpedPlant;
import org.forebay.studies.pumped.PumpedStorage;
import org.forebay.studies.pumped.Settlement;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** A year of daily bids at synthetic prices. */
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class PumpedStorageBenchmark extends Measured {
  private final PumpedCase unlimited = year(Optional.empty());
  private final PumpedCase limited =
      year(Optional.of(new PumpedPlant.Storage(0, 6, 3, Series.ZERO)));

  /** The threshold rule, and the solution in continuous time. */
  @Benchmark
  public PumpedBids withoutLimits() {
    return PumpedStorage.bid(unlimited);
  }

  /** The reservoir is small, so most days need the recursion. */
  @Benchmark
  public PumpedBids withReservoir() {
    return PumpedStorage.bid(limited);
  }

  private static PumpedCase year(Optional<PumpedPlant.Storage> reservoir) {
    Horizon horizon = Horizon.of(ZoneId.of("Europe/Berlin"), LocalDate.of(2023, 1, 1), 365);
    return new PumpedCase(
        "synthetic",
        "EUR",
        Hours.of(horizon),
        new PumpedPlant(25, 1.15, 550, 394, false, reservoir),
        0,
        PumpedCase.Bidding.EXACT_VOLUME,
        Synthetic.over(horizon, 1).price(80),
        new Settlement(0, 0),
        Optional.empty());
  }
}
