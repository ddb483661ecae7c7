package org.forebay.studies.pumped;

import java.util.Optional;
import org.forebay.data.Series;
import org.forebay.studies.internal.input.Checks;

/**
 * A wind farm that bids its forecast. Its output is Beta distributed about that, hour by hour.
 *
 * @param deviationMw the standard deviation; without one, the curve (39) of Bayon et al.
 */
public record WindFarm(double capacityMw, Series forecastMw, Optional<Series> deviationMw) {
  public WindFarm {
    Checks.positive("capacity", capacityMw);
  }
}
