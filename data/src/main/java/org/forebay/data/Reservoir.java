package org.forebay.data;

/**
 * The lake behind a plant.
 *
 * @param initialHm3 storage before the first hour
 * @param minHm3 least storage at the end of each hour
 * @param maxHm3 greatest storage at the end of each hour
 * @param maxDrawdownM how far the level may fall below that at the start of the local day
 */
public record Reservoir(
    double initialHm3, Series minHm3, Series maxHm3, EndValue endValue, Series maxDrawdownM) {

  /** A lake with constant bounds and no limit on drawdown. */
  public static Reservoir of(double initialHm3, double minHm3, double maxHm3, EndValue endValue) {
    return new Reservoir(
        initialHm3, Series.constant(minHm3), Series.constant(maxHm3), endValue, Series.UNLIMITED);
  }

  public Reservoir withInitial(double storageHm3) {
    return new Reservoir(storageHm3, minHm3, maxHm3, endValue, maxDrawdownM);
  }
}
