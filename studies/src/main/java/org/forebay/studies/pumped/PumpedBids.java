package org.forebay.studies.pumped;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.data.internal.output.Tables;
import org.forebay.studies.internal.Results;
import tech.tablesaw.api.Table;

/** The bids of every day. Money is in the case's currency. */
public final class PumpedBids {
  private final PumpedCase source;
  private final PumpedOptions options;
  private final List<DayBid> dayBids;
  private final Optional<Coordination> windCoordination;

  PumpedBids(
      PumpedCase source,
      PumpedOptions options,
      List<DayBid> dayBids,
      Optional<Coordination> windCoordination) {
    this.source = source;
    this.options = options;
    this.dayBids = List.copyOf(dayBids);
    this.windCoordination = windCoordination;
  }

  public PumpedCase source() {
    return source;
  }

  public PumpedOptions options() {
    return options;
  }

  /** One for each day, in order. */
  public List<DayBid> dayBids() {
    return dayBids;
  }

  /** Present if the case has a wind farm. */
  public Optional<Coordination> windCoordination() {
    return windCoordination;
  }

  /** Of the plant alone, over all days. */
  public double profit() {
    return dayBids.stream().mapToDouble(DayBid::profit).sum();
  }

  /** The net discharge over all days. */
  public double volumeHm3() {
    return dayBids.stream().mapToDouble(DayBid::volumeHm3).sum();
  }

  /** The hours of all days, in order. */
  public List<DayBid.Hour> hours() {
    return dayBids.stream().flatMap(day -> day.hours().stream()).toList();
  }

  public int generatingHours() {
    return (int) hours().stream().filter(hour -> hour.generationMw() > 0).count();
  }

  public int pumpingHours() {
    return (int) hours().stream().filter(hour -> hour.pumpingMw() > 0).count();
  }

  /** The table of {@code bid.csv}: each hour. */
  public Table bid() {
    return Tables.of("bid", PumpedFiles.bid(this));
  }

  /** The table of {@code days.csv}: each day's figures. */
  public Table days() {
    return Tables.of("days", PumpedFiles.days(this));
  }

  /** The table of {@code volumes.csv}: what whole hours can reach. */
  public Table volumes() {
    return Tables.of("volumes", PumpedFiles.volumes(this));
  }

  /** The table of {@code switching.csv}: the solution in continuous time. */
  public Table switching() {
    return Tables.of("switching", PumpedFiles.switching(this));
  }

  /** The table of {@code coordination.csv}: each sampled wind. */
  public Table coordination() {
    return Tables.of("coordination", PumpedFiles.coordination(this));
  }

  /** Writes the CSV files and {@code summary.json}, all or none. */
  public void write(Path folder) {
    write(folder, Map.of());
  }

  /** The same, with further files by name and text, such as a report, that land with the rest. */
  public void write(Path folder, Map<String, String> otherFiles) {
    Results.write(PumpedFiles.of(this), otherFiles, folder);
  }
}
