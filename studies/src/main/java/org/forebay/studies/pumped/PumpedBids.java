package org.forebay.studies.pumped;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forebay.data.internal.output.Tables;
import org.forebay.studies.internal.results.PumpedFiles;
import tech.tablesaw.api.Table;

/**
 * The bids of every day.
 *
 * @param coordination present if the case has a wind farm
 */
public record PumpedBids(
    PumpedCase source, List<DayBid> days, Optional<Coordination> coordination) {
  public PumpedBids {
    days = List.copyOf(days);
  }

  /** Of the plant alone, over all days. */
  public double profit() {
    return days.stream().mapToDouble(DayBid::profit).sum();
  }

  /** The net discharge over all days. */
  public double volumeHm3() {
    return days.stream().mapToDouble(DayBid::volumeHm3).sum();
  }

  public List<DayBid.Hour> hours() {
    return days.stream().flatMap(day -> day.hours().stream()).toList();
  }

  public long generatingHours() {
    return hours().stream().filter(hour -> hour.generationMw() > 0).count();
  }

  public long pumpingHours() {
    return hours().stream().filter(hour -> hour.pumpingMw() > 0).count();
  }

  /** The rows of {@code bid.csv}. */
  public Table bid() {
    return Tables.of("bid", PumpedFiles.bid(this));
  }

  /** Writes the CSV files and {@code summary.json}. */
  public void write(Path folder) {
    PumpedFiles.of(this).writeTo(folder);
  }
}
