package org.forebay.studies.dispatch;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.forebay.data.InputException;
import org.forebay.data.Progress;

/**
 * What a dispatch must be ready for, and how it is checked.
 *
 * @param uncertainty how far the renewable output may stray, as a share of its forecast
 * @param band replaces the case's forecast and {@code uncertainty}
 * @param inflowUncertainty how far each inflow may stray in each hour, as a share of it
 * @param endStorageHm3 by plant, the storage at which the schedule ends if there is no error
 * @param toleranceMw how far the physical model lets errors move total power off the load
 * @param replays how many sampled errors are replayed, besides the extreme ones
 */
public record DispatchOptions(
    DispatchModel model,
    double uncertainty,
    Optional<Band> band,
    double inflowUncertainty,
    Map<String, Double> endStorageHm3,
    double toleranceMw,
    int replays,
    long seed,
    Progress progress) {
  /** The physical model with no uncertainty, a tolerance of 0.5 MW and 1,000 replays. */
  public static final DispatchOptions DEFAULT =
      new DispatchOptions(
          DispatchModel.PHYSICAL, 0, Optional.empty(), 0, Map.of(), 0.5, 1000, 1, Progress.SILENT);

  public DispatchOptions {
    requireShare("uncertainty", uncertainty);
    requireShare("inflow uncertainty", inflowUncertainty);
    if (!(toleranceMw > 0 && Double.isFinite(toleranceMw))) {
      throw new InputException(
          "The tolerance is " + toleranceMw + " MW.", "Give a number above 0, such as 0.5.");
    }
    if (replays < 0) {
      throw new InputException("There cannot be " + replays + " replays.", "Give 0 or more.");
    }
    endStorageHm3 = Collections.unmodifiableMap(new TreeMap<>(endStorageHm3));
  }

  public DispatchOptions withModel(DispatchModel kind) {
    return new DispatchOptions(
        kind,
        uncertainty,
        band,
        inflowUncertainty,
        endStorageHm3,
        toleranceMw,
        replays,
        seed,
        progress);
  }

  /** Drops any band that was given. */
  public DispatchOptions withUncertainty(double share) {
    return new DispatchOptions(
        model,
        share,
        Optional.empty(),
        inflowUncertainty,
        endStorageHm3,
        toleranceMw,
        replays,
        seed,
        progress);
  }

  public DispatchOptions withBand(Band output) {
    return new DispatchOptions(
        model,
        0,
        Optional.of(output),
        inflowUncertainty,
        endStorageHm3,
        toleranceMw,
        replays,
        seed,
        progress);
  }

  public DispatchOptions withInflowUncertainty(double share) {
    return new DispatchOptions(
        model, uncertainty, band, share, endStorageHm3, toleranceMw, replays, seed, progress);
  }

  public DispatchOptions withEndStorage(String plant, double hm3) {
    Map<String, Double> ends = new TreeMap<>(endStorageHm3);
    ends.put(plant, hm3);
    return new DispatchOptions(
        model, uncertainty, band, inflowUncertainty, ends, toleranceMw, replays, seed, progress);
  }

  public DispatchOptions withTolerance(double mw) {
    return new DispatchOptions(
        model, uncertainty, band, inflowUncertainty, endStorageHm3, mw, replays, seed, progress);
  }

  public DispatchOptions withReplays(int count) {
    return new DispatchOptions(
        model,
        uncertainty,
        band,
        inflowUncertainty,
        endStorageHm3,
        toleranceMw,
        count,
        seed,
        progress);
  }

  public DispatchOptions withSeed(long value) {
    return new DispatchOptions(
        model,
        uncertainty,
        band,
        inflowUncertainty,
        endStorageHm3,
        toleranceMw,
        replays,
        value,
        progress);
  }

  public DispatchOptions withProgress(Progress listener) {
    return new DispatchOptions(
        model,
        uncertainty,
        band,
        inflowUncertainty,
        endStorageHm3,
        toleranceMw,
        replays,
        seed,
        listener);
  }

  static void requireShare(String name, double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "The " + name + " is " + share + ", which is not from 0 to 1.",
          "Write 40 percent as 0.4.");
    }
  }
}
