package org.forebay.studies.diversify;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.forebay.data.Progress;
import org.forebay.studies.internal.input.Checks;

/**
 * What a diversification asks for, and the limits on its shares. Start from {@link #defaults} and
 * change what you need.
 */
public final class DiversifyOptions {
  private double confidence = 0.95;
  private Doubt doubt = Doubt.NONE;
  private Map<String, Double> minShares = Map.of();
  private Map<String, Double> maxShares = Map.of();
  private OptionalDouble minMean = OptionalDouble.empty();
  private OptionalInt turbines = OptionalInt.empty();
  private int frontierPoints = 8;
  private double holdout = 0.3;
  private Progress progress = Progress.SILENT;

  private DiversifyOptions() {}

  public static DiversifyOptions defaults() {
    return new DiversifyOptions();
  }

  /** CRAE is the mean of the worst share 1 - confidence of the hours; 0.95 by default. */
  public double confidence() {
    return confidence;
  }

  /** How far the hours' probabilities may be off; by default not at all. */
  public Doubt doubt() {
    return doubt;
  }

  /** By site; 0 for a site that is not named. */
  public Map<String, Double> minShares() {
    return minShares;
  }

  /** By site; 1 for a site that is not named. */
  public Map<String, Double> maxShares() {
    return maxShares;
  }

  /** The least mean output, per unit of capacity. */
  public OptionalDouble minMean() {
    return minMean;
  }

  /** How many equal turbines to place, if shares must be whole turbines. */
  public OptionalInt turbines() {
    return turbines;
  }

  /** By default 8; 0 for no frontier. */
  public int frontierPoints() {
    return frontierPoints;
  }

  /**
   * The last share of the hours, on which to check shares fitted to the rest. By default 0.3; 0 for
   * no check.
   */
  public double holdout() {
    return holdout;
  }

  public Progress progress() {
    return progress;
  }

  public DiversifyOptions withConfidence(double level) {
    Checks.require(
        level > 0 && level < 1, "The confidence", level, "above 0 and below 1, such as 0.95");
    return with(copy -> copy.confidence = level);
  }

  public DiversifyOptions withDoubt(Doubt set) {
    return with(copy -> copy.doubt = set);
  }

  public DiversifyOptions withMinShares(Map<String, Double> bySite) {
    bySite.forEach((site, share) -> Checks.between("The least share of " + site, share, 0, 1));
    return with(copy -> copy.minShares = Collections.unmodifiableMap(new TreeMap<>(bySite)));
  }

  public DiversifyOptions withMaxShares(Map<String, Double> bySite) {
    bySite.forEach((site, share) -> Checks.between("The greatest share of " + site, share, 0, 1));
    return with(copy -> copy.maxShares = Collections.unmodifiableMap(new TreeMap<>(bySite)));
  }

  public DiversifyOptions withMinMean(double perUnit) {
    Checks.nonNegative("The least mean output", perUnit);
    return with(copy -> copy.minMean = OptionalDouble.of(perUnit));
  }

  public DiversifyOptions withTurbines(int count) {
    Checks.between("The number of turbines", count, 1, 100_000);
    return with(copy -> copy.turbines = OptionalInt.of(count));
  }

  public DiversifyOptions withFrontierPoints(int count) {
    Checks.between("The number of frontier points", count, 0, 1000);
    return with(copy -> copy.frontierPoints = count);
  }

  public DiversifyOptions withHoldout(double share) {
    Checks.require(share >= 0 && share < 1, "The holdout", share, "0 or more and below 1");
    return with(copy -> copy.holdout = share);
  }

  public DiversifyOptions withProgress(Progress listener) {
    return with(copy -> copy.progress = listener);
  }

  private DiversifyOptions with(Consumer<DiversifyOptions> change) {
    DiversifyOptions copy = new DiversifyOptions();
    copy.confidence = confidence;
    copy.doubt = doubt;
    copy.minShares = minShares;
    copy.maxShares = maxShares;
    copy.minMean = minMean;
    copy.turbines = turbines;
    copy.frontierPoints = frontierPoints;
    copy.holdout = holdout;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
