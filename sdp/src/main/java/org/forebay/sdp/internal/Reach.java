package org.forebay.sdp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.data.Horizon;
import org.forebay.data.Plant;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.hydro.Midnight;
import org.forebay.nlp.internal.hydro.Site;

/**
 * The box of water that the lakes can have got to by each midnight. Value functions are fitted
 * there and nowhere else, which is what lets a few dozen nodes be accurate.
 *
 * <p>Each box holds all that the one before can reach with flows that have a use, less what would
 * leave too little water for later minimum flows or too little room for later floods, and less what
 * lies outside the {@link Corridor}.
 */
public final class Reach {
  private static final double HM3 = Plant.HM3_PER_M3S_HOUR;

  // Shares of a day's useful outflow. The margin keeps a box's edge from binding at a node.

  private static final double MARGIN = 0.02;
  private static final double LEAST_WIDTH = 1e-3;

  private final Basin basin;
  private final Horizon horizon;
  private final List<Site> lakes;

  private Reach(Basin basin) {
    this.basin = basin;
    horizon = basin.horizon();
    lakes = basin.lakes();
  }

  /** A box for the start of each day. */
  public static List<Box> boxes(Basin basin, Corridor corridor) {
    return new Reach(basin).boxes(corridor, false);
  }

  /** For the start of each day, all the water from which the rules can be kept. */
  public static List<Box> wholeRange(Basin basin, Corridor corridor) {
    return new Reach(basin).boxes(corridor, true);
  }

  private List<Box> boxes(Corridor corridor, boolean wholeRange) {
    double[][] floors = lakes.stream().map(this::floor).toArray(double[][]::new);
    double[][] ceilings = lakes.stream().map(this::ceiling).toArray(double[][]::new);
    double[] low = Midnight.water(basin, basin.start());
    double[] high = low.clone();
    double[] leastOut = new double[basin.sites().size()];
    double[] mostOut = new double[leastOut.length];
    List<Box> boxes = new ArrayList<>();
    for (int day = 0; day < horizon.days(); day++) {
      Midnight midnight = new Midnight(basin, horizon.firstHour(day));
      for (Site site : basin.upstreamFirst()) {
        int i = site.index();
        double leastIn =
            volumeBefore(day, site::inflow)
                + site.above().stream().mapToDouble(above -> leastOut[above.index()]).sum();
        double mostIn =
            volumeBefore(day, site::inflow)
                + site.above().stream().mapToDouble(above -> mostOut[above.index()]).sum();
        leastOut[i] = Math.max(leastIn, volumeBefore(day, site::leastOutflow));
        mostOut[i] = mostIn;
        int k = lakes.indexOf(site);
        if (k < 0) {
          continue;
        }
        double useful = basin.usefulFlow(site);
        double daily = 24 * HM3 * useful;
        Box paths = corridor.paths(day);
        double margin = day == 0 ? Double.POSITIVE_INFINITY : MARGIN * daily;
        double floor =
            Math.min(
                paths.low(k),
                Math.max(midnight.leastWater(site), floors[k][horizon.firstHour(day)]));
        double ceiling =
            Math.max(
                paths.high(k),
                Math.min(
                    midnight.mostWater(site),
                    ceilings[k][horizon.firstHour(day)] + midnight.mostUnderWay(site)));
        if (wholeRange) {
          low[k] = floor;
          high[k] = Math.max(ceiling, floor + LEAST_WIDTH * daily);
          continue;
        }
        double must = volumeBefore(day, site::leastOutflow);
        double may = volumeBefore(day, hour -> Math.min(useful, site.mostOutflow(hour)));
        leastOut[i] = Math.max(must, low[k] + leastIn - ceiling);
        mostOut[i] = Math.max(Math.min(may, high[k] + mostIn - floor), high[k] + mostIn - ceiling);
        double radius = corridor.radiusDays(day) * daily;
        low[k] = Math.min(low[k] + leastIn - may, paths.low(k)) - margin;
        low[k] = Math.max(low[k], Math.max(floor, paths.low(k) - radius));
        high[k] = Math.max(high[k] + mostIn - must, paths.high(k)) + margin;
        high[k] = Math.min(high[k], Math.min(ceiling, paths.high(k) + radius));
        high[k] = Math.max(high[k], low[k] + LEAST_WIDTH * daily);
      }
      boxes.add(new Box(low, high));
    }
    return boxes;
  }

  /** The hm3 of a flow over the day before this one. */
  private double volumeBefore(int day, IntToDoubleFunction flow) {
    return day == 0
        ? 0
        : HM3
            * IntStream.range(horizon.firstHour(day - 1), horizon.firstHour(day))
                .mapToDouble(flow)
                .sum();
  }

  /** Before each hour, the least water that can keep the rules if the plants above give freely. */
  private double[] floor(Site lake) {
    double[] floor = new double[horizon.hours() + 1];
    for (int hour = horizon.hours() - 1; hour >= 0; hour--) {
      floor[hour] =
          Math.max(floor[hour + 1], lake.minStorage(hour))
              + HM3 * (demand(lake, hour) - mostArriving(lake, hour));
    }
    return floor;
  }

  /** Before each hour, the most storage that can keep the rules if the plants above hold back. */
  private double[] ceiling(Site lake) {
    double[] ceiling = new double[horizon.hours() + 1];
    ceiling[horizon.hours()] = Double.POSITIVE_INFINITY;
    for (int hour = horizon.hours() - 1; hour >= 0; hour--) {
      ceiling[hour] =
          Math.min(ceiling[hour + 1], lake.maxStorage(hour))
              + HM3 * (lake.mostOutflow(hour) - lake.inflow(hour));
    }
    return ceiling;
  }

  /** What a lake must release for its own minimum, and for plants below that store nothing. */
  private double demand(Site lake, int hour) {
    double demand = lake.leastOutflow(hour);
    List<Site> course = basin.andBelow(lake);
    for (int k = 1; k < course.size() && !course.get(k).stores(); k++) {
      double fromOthers = mostArriving(course.get(k), hour) - basin.usefulFlow(lake);
      demand = Math.max(demand, course.get(k).leastOutflow(hour) - fromOthers);
    }
    return demand;
  }

  private double mostArriving(Site site, int hour) {
    double flow = site.inflow(hour);
    for (Site above : site.above()) {
      flow += above.stores() ? basin.usefulFlow(above) : mostArriving(above, hour);
    }
    return flow;
  }
}
