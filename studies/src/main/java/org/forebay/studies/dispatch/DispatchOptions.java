package org.forebay.studies.dispatch;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.forebay.data.Dimension;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.Quantity;
import org.forebay.data.Unit;
import org.forebay.studies.internal.input.Checks;

/**
 * What a dispatch must be ready for, and how it is checked. Start from {@link #defaults} and change
 * what you need.
 */
public final class DispatchOptions {

  private DispatchModel model = DispatchModel.PHYSICAL;
  private double uncertainty;
  private Optional<Band> band = Optional.empty();
  private double inflowUncertainty;
  private Map<String, Quantity> endStorages = Map.of();
  private double toleranceMw = 0.5;
  private int replays = 1000;
  private int idealSamples;
  private boolean headroom;
  private long seed = 1;
  private Progress progress = Progress.SILENT;

  private DispatchOptions() {}

  public static DispatchOptions defaults() {
    return new DispatchOptions();
  }

  /** The physical one by default. */
  public DispatchModel model() {
    return model;
  }

  /** How far the renewable output may stray, as a share of its forecast; 0 by default. */
  public double uncertainty() {
    return uncertainty;
  }

  /** Replaces the case's forecast and the {@link #uncertainty}. */
  public Optional<Band> band() {
    return band;
  }

  /** How far each inflow may stray in each hour, as a share of it; 0 by default. */
  public double inflowUncertainty() {
    return inflowUncertainty;
  }

  /** By plant, the volume or level at which its lake ends if there is no error. */
  public Map<String, Quantity> endStorages() {
    return endStorages;
  }

  /** How far the physical model lets errors move total power off the load; 0.5 by default. */
  public double toleranceMw() {
    return toleranceMw;
  }

  /** How many sampled errors are replayed, besides the extreme ones; 1,000 by default. */
  public int replays() {
    return replays;
  }

  /** The ideal cases behind each row of {@link Dispatch#prices}; by default 0, for no rows. */
  public int idealSamples() {
    return idealSamples;
  }

  /** Whether {@link Dispatch#headroom} is searched for; by default it is not. */
  public boolean headroom() {
    return headroom;
  }

  /** Of all sampling; 1 by default. */
  public long seed() {
    return seed;
  }

  public Progress progress() {
    return progress;
  }

  public DispatchOptions withModel(DispatchModel kind) {
    return with(copy -> copy.model = kind);
  }

  /** Drops any band that was given. */
  public DispatchOptions withUncertainty(double share) {
    requireShare("uncertainty", share);
    return with(
        copy -> {
          copy.uncertainty = share;
          copy.band = Optional.empty();
        });
  }

  /** Drops any uncertainty that was given. */
  public DispatchOptions withBand(Band output) {
    return withUncertainty(0).with(copy -> copy.band = Optional.of(output));
  }

  public DispatchOptions withInflowUncertainty(double share) {
    requireShare("inflow uncertainty", share);
    return with(copy -> copy.inflowUncertainty = share);
  }

  public DispatchOptions withEndStorage(String plant, double hm3) {
    return withEnd(plant, new Quantity(hm3, Unit.of("hm3")));
  }

  /** A volume or a level, such as {@code "8800 kaf"} or {@code "1286.4 ft"}. */
  public DispatchOptions withEndStorage(String plant, String quantity) {
    return withEnd(plant, Quantity.parse(quantity, Dimension.VOLUME, Dimension.LENGTH));
  }

  public DispatchOptions withToleranceMw(double mw) {
    Checks.positive("The tolerance (MW)", mw);
    return with(copy -> copy.toleranceMw = mw);
  }

  public DispatchOptions withReplays(int count) {
    Checks.nonNegative("The number of replays", count);
    return with(copy -> copy.replays = count);
  }

  public DispatchOptions withIdealSamples(int count) {
    Checks.require(count == 0 || count >= 2, "The number of samples", count, "at least 2");
    return with(copy -> copy.idealSamples = count);
  }

  public DispatchOptions withHeadroom(boolean wanted) {
    return with(copy -> copy.headroom = wanted);
  }

  public DispatchOptions withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  public DispatchOptions withProgress(Progress listener) {
    return with(copy -> copy.progress = listener);
  }

  private DispatchOptions withEnd(String plant, Quantity storage) {
    Map<String, Quantity> ends = new TreeMap<>(endStorages);
    ends.put(plant, storage);
    return with(copy -> copy.endStorages = Collections.unmodifiableMap(ends));
  }

  private static void requireShare(String name, double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "The " + name + " is " + Checks.text(share) + ", which is not from 0 to 1.",
          "Write 40 percent as 0.4.");
    }
  }

  private DispatchOptions with(Consumer<DispatchOptions> change) {
    DispatchOptions copy = new DispatchOptions();
    copy.model = model;
    copy.uncertainty = uncertainty;
    copy.band = band;
    copy.inflowUncertainty = inflowUncertainty;
    copy.endStorages = endStorages;
    copy.toleranceMw = toleranceMw;
    copy.replays = replays;
    copy.idealSamples = idealSamples;
    copy.headroom = headroom;
    copy.seed = seed;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
