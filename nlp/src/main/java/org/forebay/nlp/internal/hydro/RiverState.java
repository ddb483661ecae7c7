package org.forebay.nlp.internal.hydro;

import java.util.Arrays;
import org.forebay.data.EndValue;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;

/** Where the water stands between two hours: in the lakes, and on its way between the plants. */
public final class RiverState {
  private final double[] storage;
  private final double[] dawnStorage;
  private final double[][] recentOutflow;

  /**
   * Keeps the arrays, each of which is indexed by plant.
   *
   * @param dawnStorage the storage when the current day began
   * @param recentOutflow the outflow of the last hour, then the one before, as far as it matters
   */
  public RiverState(double[] storage, double[] dawnStorage, double[][] recentOutflow) {
    this.storage = storage;
    this.dawnStorage = dawnStorage;
    this.recentOutflow = recentOutflow;
  }

  /** The state before the case's first hour. */
  public static RiverState initial(Basin basin) {
    double[] storage = basin.sites().stream().mapToDouble(Site::initialStorage).toArray();
    double[][] recent = new double[storage.length][];
    for (Site site : basin.sites()) {
      recent[site.index()] = new double[site.memoryHours()];
      Arrays.fill(recent[site.index()], site.plant().outflow().beforeStartM3s().orElse(0));
    }
    return new RiverState(storage, storage, recent);
  }

  public double storage(int plant) {
    return storage[plant];
  }

  public double dawnStorage(int plant) {
    return dawnStorage[plant];
  }

  /** The outflow some hours ago; 1 is the last hour. */
  public double outflowAgo(int plant, int hours) {
    return recentOutflow[plant][hours - 1];
  }

  /** The hm3 that have left a plant and not yet reached the next. */
  public double underWayFrom(Site site) {
    return Plant.HM3_PER_M3S_HOUR
        * Arrays.stream(recentOutflow[site.index()], 0, site.travelHours()).sum();
  }

  /** The worth of all the water by the case's end values, less that of the initial storage. */
  public double worth(Basin basin) {
    double worth = 0;
    for (Site site : basin.sites()) {
      EndValue value = site.plant().reservoir().map(Reservoir::endValue).orElse(EndValue.ZERO);
      double arriving = site.above().stream().mapToDouble(this::underWayFrom).sum();
      worth += value.worth(storage[site.index()] + arriving) - value.worth(site.initialStorage());
    }
    return worth;
  }
}
