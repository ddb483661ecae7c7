package org.forebay.studies.pumped;

import java.nio.file.Path;
import java.util.Optional;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.Series;
import org.forebay.studies.Hours;
import org.forebay.studies.internal.input.Checks;

/**
 * A plant and the market in which it bids, one local day at a time.
 *
 * @param currency the code of all money, such as EUR; it may be empty
 * @param volumeHm3 the water to discharge each day, net of pumping; it may be 0 or negative
 */
public record PumpedCase(
    String name,
    String currency,
    Hours hours,
    PumpedPlant plant,
    double volumeHm3,
    Bidding bidding,
    Series pricePerMwh,
    Settlement settlement,
    Optional<WindFarm> wind) {

  /** How a day's bid meets its volume. */
  public enum Bidding {
    /** Each hour is at full power or idle. The water left over goes to the next day. */
    WHOLE_HOURS,
    /** The volume is used exactly, so an hour may run at part load. */
    EXACT_VOLUME
  }

  public PumpedCase {
    Checks.require(Double.isFinite(volumeHm3), "volume", volumeHm3, "a finite number");
  }

  /**
   * A plant that so far pumps back all that it discharges each day, with no penalties and no wind
   * farm.
   */
  public static PumpedCase of(PumpedPlant plant, Series pricePerMwh, Hours hours) {
    return new PumpedCase(
        "Unnamed case",
        "",
        hours,
        plant,
        0,
        plant.usualBidding(),
        pricePerMwh,
        new Settlement(0, 0),
        Optional.empty());
  }

  /**
   * Reads a case file and the files that it names.
   *
   * @throws InputException with the file, line, cause and remedy
   */
  public static PumpedCase read(Path file) {
    return read(file, Progress.SILENT);
  }

  /** The same, with a warning of what is allowed but looks like a mistake. */
  public static PumpedCase read(Path file, Progress progress) {
    return PumpedCaseFile.read(file, progress);
  }

  public PumpedCase withHours(Hours span) {
    return new PumpedCase(
        name, currency, span, plant, volumeHm3, bidding, pricePerMwh, settlement, wind);
  }

  public PumpedCase withWind(WindFarm farm) {
    return new PumpedCase(
        name,
        currency,
        hours,
        plant,
        volumeHm3,
        bidding,
        pricePerMwh,
        settlement,
        Optional.of(farm));
  }

  public PumpedCase withVolume(double hm3) {
    return new PumpedCase(
        name, currency, hours, plant, hm3, bidding, pricePerMwh, settlement, wind);
  }

  public PumpedCase withBidding(Bidding other) {
    return new PumpedCase(
        name, currency, hours, plant, volumeHm3, other, pricePerMwh, settlement, wind);
  }

  public PumpedCase withSettlement(Settlement other) {
    return new PumpedCase(
        name, currency, hours, plant, volumeHm3, bidding, pricePerMwh, other, wind);
  }
}
