package org.forebay.data;

import java.util.Arrays;

/**
 * The marginal worth of stored water at the horizon, in money per hm3: linear between its points
 * and flat beyond them.
 */
public final class EndValue {
  /** Water that is left is worth nothing, so a plan will use all that it can. */
  public static final EndValue ZERO = constant(0);

  private final double[] storages;
  private final double[] marginals;
  private final double[] worths;

  private EndValue(double[] storages, double[] marginals) {
    this.storages = storages;
    this.marginals = marginals;
    worths = new double[storages.length];
    for (int i = 1; i < storages.length; i++) {
      worths[i] =
          worths[i - 1] + (storages[i] - storages[i - 1]) * (marginals[i] + marginals[i - 1]) / 2;
    }
  }

  /** The same worth at every storage. */
  public static EndValue constant(double perHm3) {
    return through(new double[] {0}, new double[] {perHm3});
  }

  /** The marginal worth at each of some strictly rising storages. */
  public static EndValue through(double[] storagesHm3, double[] perHm3) {
    Curve.requirePoints(storagesHm3, perHm3);
    return new EndValue(storagesHm3.clone(), perHm3.clone());
  }

  /** The integral of the marginal worth from the first point. Only differences have a meaning. */
  public double worth(double storageHm3) {
    int left = pointBefore(storageHm3);
    return worths[left]
        + (storageHm3 - storages[left]) * (marginals[left] + marginal(storageHm3)) / 2;
  }

  /** What one more hm3 is worth at this storage. */
  public double marginal(double storageHm3) {
    int left = pointBefore(storageHm3);
    return marginals[left] + marginalSlope(storageHm3) * (storageHm3 - storages[left]);
  }

  /** How the marginal worth changes per hm3. */
  public double marginalSlope(double storageHm3) {
    int left = pointBefore(storageHm3);
    if (storageHm3 < storages[0] || left == storages.length - 1) {
      return 0;
    }
    return (marginals[left + 1] - marginals[left]) / (storages[left + 1] - storages[left]);
  }

  /** The storage of each given point, in hm3. */
  public double[] storages() {
    return storages.clone();
  }

  /** The marginal worth at each given point. */
  public double[] marginals() {
    return marginals.clone();
  }

  private int pointBefore(double storageHm3) {
    int found = Arrays.binarySearch(storages, storageHm3);
    return found >= 0 ? found : Math.max(-found - 2, 0);
  }
}
