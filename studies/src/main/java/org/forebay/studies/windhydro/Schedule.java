package org.forebay.studies.windhydro;

import java.time.ZonedDateTime;
import java.util.List;

/**
 * What the plant does in each hour.
 *
 * @param profit sales less the cost of pumping, without the reward
 * @param alpha the share of the least delivery that is kept in every hour
 */
public record Schedule(double profit, double alpha, List<Hour> hours) {
  public Schedule {
    hours = List.copyOf(hours);
  }

  /**
   * One hour.
   *
   * @param availableMw the wind that the schedule counts on
   * @param windMw the part of it that goes straight to the grid
   * @param storageMwh at the end of the hour
   */
  public record Hour(
      ZonedDateTime time,
      double availableMw,
      double windMw,
      double pumpMw,
      double turbineMw,
      double storageMwh) {
    public double deliveredMw() {
      return windMw + turbineMw;
    }

    public double dumpedMw() {
      return Math.max(0, availableMw - windMw - pumpMw);
    }
  }
}
