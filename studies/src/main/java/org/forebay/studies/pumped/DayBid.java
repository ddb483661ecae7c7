package org.forebay.studies.pumped;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/**
 * One day's bid, with the alternatives to it.
 *
 * @param volumeHm3 the bid's net discharge
 * @param availableHm3 the day's volume and what earlier days left over
 * @param quasiProfit of the best hourly bid that uses exactly the available volume
 * @param reachable the volumes that whole hours reach by the threshold rule, in rising order
 * @param continuous for the available volume; absent for a plant with reservoir limits
 */
public record DayBid(
    LocalDate date,
    Method method,
    double profit,
    double volumeHm3,
    double availableHm3,
    double quasiProfit,
    List<Hour> hours,
    List<Reachable> reachable,
    Optional<Continuous> continuous) {

  public DayBid {
    hours = List.copyOf(hours);
    reachable = List.copyOf(reachable);
  }

  /** What found the bid. Either way it is the best for its volume. */
  public enum Method {
    /** Generate above one price and pump below another. */
    THRESHOLD,
    /** Dynamic programming, where a limit or a negative price defeats the threshold rule. */
    RECURSION
  }

  /** What the plant does at an instant, at full power. */
  public enum Mode {
    GENERATE,
    IDLE,
    PUMP,
    BOTH
  }

  /** Storage is at the end of the hour. Without a reservoir it counts from 0 at the first hour. */
  public record Hour(
      ZonedDateTime time,
      double pricePerMwh,
      double generationMw,
      double pumpingMw,
      double storageHm3) {
    /** Positive sells and negative buys. */
    public double powerMw() {
      return generationMw - pumpingMw;
    }
  }

  /** A net discharge that needs no hour at part load. */
  public record Reachable(double volumeHm3, double profit) {}

  /** The time between two switches. */
  public record Period(ZonedDateTime from, ZonedDateTime until, Mode mode, double powerMw) {}

  /** The optimum of a plant that may switch at any instant, at interpolated prices. */
  public record Continuous(
      double profit, double volumeHm3, double waterValuePerHm3, List<Period> periods) {
    public Continuous {
      periods = List.copyOf(periods);
    }
  }
}
