package org.forebay.nlp.internal.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.forebay.data.Plant;
import org.forebay.nlp.internal.ipm.Expression;

/**
 * The river between two days as the recursion sees it: one number per lake, its <em>water</em>,
 * which is its storage plus all that is under way to it.
 *
 * <p>To start a day from that number it must be split again. The fuller the lake, the more is taken
 * to be under way, so that the split is smooth and always within the lake's bounds.
 */
public final class Midnight {
  private final Basin basin;
  private final int lastHour;

  /** The midnight at which this hour begins. */
  public Midnight(Basin basin, int hour) {
    this.basin = basin;
    lastHour = Math.max(hour - 1, 0);
  }

  /** The sites whose outflow reaches this one without passing a lake. */
  static List<Site> feeders(Site site) {
    List<Site> feeders = new ArrayList<>();
    for (Site above : site.above()) {
      feeders.add(above);
      if (!above.stores()) {
        feeders.addAll(feeders(above));
      }
    }
    return feeders;
  }

  /** Each lake's water in a state. */
  public static double[] water(Basin basin, RiverState state) {
    return basin.lakes().stream()
        .mapToDouble(
            lake ->
                state.storage(lake.index())
                    + feeders(lake).stream().mapToDouble(state::underWayFrom).sum())
        .toArray();
  }

  public double leastWater(Site lake) {
    return lake.minStorage(lastHour) + underWay(lake, feeder -> leastOutflow(feeder, lake));
  }

  public double mostWater(Site lake) {
    return lake.maxStorage(lastHour) + mostUnderWay(lake);
  }

  public double mostUnderWay(Site lake) {
    return underWay(lake, feeder -> mostOutflow(feeder, lake));
  }

  /** The outflow that a feeder is taken to have had when its lake holds this much water. */
  Expression assumedOutflow(Site feeder, Site lake, Expression water) {
    double least = leastOutflow(feeder, lake);
    double range = mostWater(lake) - leastWater(lake);
    double slope = range > 0 ? (mostOutflow(feeder, lake) - least) / range : 0;
    return water.plus(-leastWater(lake)).times(slope).plus(least);
  }

  /** The outflow that is assumed where no lake's water tells of it. */
  double usualOutflow(Site site) {
    return Math.max(site.leastOutflow(lastHour), site.naturalFlow(lastHour));
  }

  private double leastOutflow(Site feeder, Site lake) {
    return lake.above().contains(feeder) ? feeder.leastOutflow(lastHour) : usualOutflow(feeder);
  }

  /** No more than the full lake can turbine, or its value would have a kink that is not real. */
  private double mostOutflow(Site feeder, Site lake) {
    if (!lake.above().contains(feeder)) {
      return usualOutflow(feeder);
    }
    double spare = Math.max(0, lake.maxTurbine(lastHour) - lake.naturalFlow(lastHour));
    return Math.min(usualOutflow(feeder) + spare / lake.above().size(), basin.usefulFlow(feeder));
  }

  private static double underWay(Site lake, ToDoubleFunction<Site> flow) {
    return feeders(lake).stream()
        .mapToDouble(
            feeder -> Plant.HM3_PER_M3S_HOUR * feeder.travelHours() * flow.applyAsDouble(feeder))
        .sum();
  }
}
