package org.forebay.forecasting.clustering;

/**
 * The shape-based distance (SBD) of Paparrizos and Gravano: one minus the highest correlation of
 * two z-normalised series as one slides past the other, with zeros shifted in. It lies in [0, 2].
 *
 * <p>It sees neither size nor, unless the shift is limited, timing. A flat series has no
 * correlation, so it is taken to be 0 from another flat one and 1 from all else.
 */
public final class ShapeDistance {
  private ShapeDistance() {}

  /** The distance between two series of one length, at any shift. */
  public static double between(double[] a, double[] b) {
    return between(a, b, Integer.MAX_VALUE);
  }

  /** The distance when a series may slide by at most {@code maxShift} steps either way. */
  public static double between(double[] a, double[] b, int maxShift) {
    Aligner aligner = Aligner.of(a.length, maxShift);
    return aligner.distance(aligner.shape(a), aligner.shape(b));
  }
}
