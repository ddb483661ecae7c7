package org.forebay.studies.diversify;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.forebay.studies.internal.input.Checks;

/**
 * What the shares must keep to, besides summing to one.
 *
 * @param minShares by site; 0 for a site that is not named
 * @param maxShares by site; 1 for a site that is not named
 * @param leastMean the least mean output, per unit
 * @param turbines how many equal turbines to place, if shares must be whole turbines
 */
public record Limits(
    Map<String, Double> minShares,
    Map<String, Double> maxShares,
    OptionalDouble leastMean,
    OptionalInt turbines) {
  public static final Limits NONE =
      new Limits(Map.of(), Map.of(), OptionalDouble.empty(), OptionalInt.empty());

  public Limits {
    minShares.forEach((site, share) -> Checks.between("The least share of " + site, share, 0, 1));
    maxShares.forEach(
        (site, share) -> Checks.between("The greatest share of " + site, share, 0, 1));
    leastMean.ifPresent(mean -> Checks.nonNegative("The least mean output", mean));
    turbines.ifPresent(count -> Checks.between("The number of turbines", count, 1, 100_000));
    minShares = Map.copyOf(minShares);
    maxShares = Map.copyOf(maxShares);
  }

  public Limits withShares(Map<String, Double> least, Map<String, Double> greatest) {
    return new Limits(least, greatest, leastMean, turbines);
  }

  public Limits withLeastMean(double mean) {
    return new Limits(minShares, maxShares, OptionalDouble.of(mean), turbines);
  }

  public Limits withTurbines(int count) {
    return new Limits(minShares, maxShares, leastMean, OptionalInt.of(count));
  }
}
