package org.forebay.sdp;

import java.util.List;

/**
 * How the first day would differ had one lake begun with other storage, across the range that was
 * fitted. The other lakes are as they are. Storage includes the water under way to the lake.
 */
public record StorageCurve(String plant, double initialHm3, List<Point> points) {
  /**
   * One storage.
   *
   * @param commitmentMwh the whole day's, without the ramp limit at midnight; NaN if the solve did
   *     not converge
   */
  public record Point(double storageHm3, double valuePerHm3, double commitmentMwh) {}

  public StorageCurve {
    points = List.copyOf(points);
  }
}
