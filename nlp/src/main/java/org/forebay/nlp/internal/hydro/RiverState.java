package org.forebay.nlp.internal.hydro;

import java.io.Serializable;
import java.util.Arrays;
import org.forebay.data.EndValue;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import org.forebay.data.River;

/** Where the water stands between two hours: in the lakes, and on its way between the plants. */
public final class RiverState implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] storage;
  private final double[] dawnStorage;
  private final double[][] recentOutflow;
  private final boolean[] assumed;

  /**
   * Keeps the arrays, each of which is indexed by plant.
   *
   * @param dawnStorage the storage when the current day began
   * @param recentOutflow the outflow of the last hour, then the one before, as far as it matters
   */
  public RiverState(double[] storage, double[] dawnStorage, double[][] recentOutflow) {
    this(storage, dawnStorage, recentOutflow, new boolean[storage.length]);
  }

  private RiverState(
      double[] storage, double[] dawnStorage, double[][] recentOutflow, boolean[] assumed) {
    this.storage = storage;
    this.dawnStorage = dawnStorage;
    this.recentOutflow = recentOutflow;
    this.assumed = assumed;
  }

  /** The state that a case gives for the time before its first hour. */
  public static RiverState initial(River river) {
    double[] storage = new double[river.size()];
    double[] outflow = new double[river.size()];
    boolean[] assumed = new boolean[river.size()];
    for (int i = 0; i < storage.length; i++) {
      Plant plant = river.plant(i);
      storage[i] = plant.reservoir().map(Reservoir::initialHm3).orElse(0.0);
      outflow[i] = plant.outflow().beforeStartM3s().orElse(0);
      assumed[i] = plant.outflow().beforeStartM3s().isEmpty();
    }
    return steady(river, storage, outflow, assumed);
  }

  /**
   * A midnight before which each plant's outflow was steady.
   *
   * @param assumed whose outflow is only a guess, and so sets no ramp limit
   */
  public static RiverState steady(
      River river, double[] storage, double[] outflow, boolean[] assumed) {
    double[][] recent = new double[storage.length][];
    for (int i = 0; i < recent.length; i++) {
      recent[i] = new double[Math.max(1, Site.travelHours(river.plant(i)))];
      Arrays.fill(recent[i], outflow[i]);
    }
    return new RiverState(storage, storage, recent, assumed);
  }

  public boolean knowsOutflow(int plant) {
    return !assumed[plant];
  }

  /** The outflow of the last hour, then the one before, as far as it matters. */
  public double[] recentOutflow(int plant) {
    return recentOutflow[plant].clone();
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
