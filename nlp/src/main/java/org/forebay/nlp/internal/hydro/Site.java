package org.forebay.nlp.internal.hydro;

import java.util.Arrays;
import java.util.List;
import org.forebay.data.EndValue;
import org.forebay.data.Horizon;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import org.forebay.data.River;
import org.forebay.data.Series;

/**
 * A plant in its place on the river, with the series that shape its water read over the horizon.
 */
public final class Site {
  private final int index;
  private final Plant plant;
  private final List<Site> above;
  private final double initialStorage;
  private final double[] inflow;
  private final double[] naturalFlow;
  private final double[] minStorage;
  private final double[] maxStorage;
  private final double[] leastOutflow;
  private final double[] mostOutflow;
  private final double[] maxTurbine;
  private final double[] maxPower;
  private final boolean stores;
  private final double wantedFlow;
  private final double flowSize;
  private final double mwPerM3s;
  private final double capacityMw;

  Site(River river, int index, Horizon horizon, RiverState initial, List<Site> above) {
    this.index = index;
    this.above = above;
    plant = river.plant(index);
    initialStorage = initial.storage(index);
    inflow = plant.inflowM3s().over(horizon);
    minStorage = plant.reservoir().map(Reservoir::minHm3).orElse(Series.ZERO).over(horizon);
    maxStorage = plant.reservoir().map(Reservoir::maxHm3).orElse(Series.ZERO).over(horizon);
    mostOutflow = plant.outflow().maxM3s().over(horizon);
    maxTurbine = plant.turbine().maxFlowM3s().over(horizon);
    maxPower = plant.turbine().maxPowerMw().over(horizon);
    double[] minOutflow = plant.outflow().minM3s().over(horizon);
    double[] minSpill = plant.outflow().minSpillM3s().over(horizon);
    boolean priced = plant.outflow().shortfallCostPerHm3().isPresent();
    leastOutflow = new double[inflow.length];
    naturalFlow = inflow.clone();
    double wanted = 0;
    for (int hour = 0; hour < inflow.length; hour++) {
      leastOutflow[hour] = Math.max(priced ? 0 : minOutflow[hour], minSpill[hour]);
      wanted = Math.max(wanted, Math.max(minOutflow[hour], maxTurbine[hour] + minSpill[hour]));
      for (Site site : above) {
        naturalFlow[hour] += site.naturalFlow[hour];
      }
    }
    wantedFlow = wanted;
    stores =
        most(maxStorage) > initialStorage()
            || least(minStorage) < initialStorage()
            || most(minStorage) > least(maxStorage);
    double size = Math.max(wanted, Math.max(most(naturalFlow), initial.outflowAgo(index, 1)));
    flowSize = size > 0 ? size : 1;
    double head =
        plant.level().at(Math.max(initialStorage(), most(maxStorage))) - plant.tailwater().at(0);
    mwPerM3s = Plant.MW_PER_M3S_M * most(plant.turbine().efficiency().ys()) * Math.max(head, 0);
    capacityMw = Math.min(most(maxPower), mwPerM3s * most(maxTurbine));
  }

  public int index() {
    return index;
  }

  public Plant plant() {
    return plant;
  }

  public List<Site> above() {
    return above;
  }

  /** False for a plant without a reservoir, and for a lake that cannot move. */
  public boolean stores() {
    return stores;
  }

  public double initialStorage() {
    return initialStorage;
  }

  /** How long the outflow takes to reach the next plant. */
  public int travelHours() {
    return travelHours(plant);
  }

  static int travelHours(Plant plant) {
    return plant.downstream().isPresent() ? plant.travelHours() : 0;
  }

  /** How many past hours of outflow still matter: for the ramp, and as water under way. */
  public int memoryHours() {
    return Math.max(1, travelHours());
  }

  public double inflow(int hour) {
    return inflow[hour];
  }

  /** What would pass if no plant stored anything. */
  public double naturalFlow(int hour) {
    return naturalFlow[hour];
  }

  public double minStorage(int hour) {
    return minStorage[hour];
  }

  public double maxStorage(int hour) {
    return maxStorage[hour];
  }

  /** The outflow that no price can excuse. */
  public double leastOutflow(int hour) {
    return leastOutflow[hour];
  }

  public double mostOutflow(int hour) {
    return mostOutflow[hour];
  }

  /** The turbines' greatest flow, which is zero in an outage. */
  public double maxTurbine(int hour) {
    return maxPower[hour] > 0 ? maxTurbine[hour] : 0;
  }

  public double maxPower(int hour) {
    return maxPower[hour];
  }

  /** The size of the flows here, in m3/s. */
  public double flowSize() {
    return flowSize;
  }

  double wantedFlow() {
    return wantedFlow;
  }

  /** The power of 1 m3/s at the best head and efficiency. */
  double mwPerM3s() {
    return mwPerM3s;
  }

  double mwhPerHm3() {
    return mwPerM3s / Plant.HM3_PER_M3S_HOUR;
  }

  double capacityMw() {
    return capacityMw;
  }

  /** The greatest size of the end value, per hm3. */
  double statedWorth() {
    double[] marginals =
        plant.reservoir().map(Reservoir::endValue).orElse(EndValue.ZERO).marginals();
    return Math.max(most(marginals), -least(marginals));
  }

  private static double most(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  private static double least(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }
}
