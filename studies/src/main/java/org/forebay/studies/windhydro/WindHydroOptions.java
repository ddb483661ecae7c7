package org.forebay.studies.windhydro;

import java.util.function.Consumer;
import org.forebay.data.Progress;
import org.forebay.studies.internal.input.Checks;

/**
 * The effort and caution of a wind-hydro study. Start from {@link #defaults} and change what you
 * need.
 */
public final class WindHydroOptions {
  private int scenarios = 150;
  private int replays = 1000;
  private double radius = 2;
  private int memoryHours = 3;
  private int delayHours;
  private int affineHours = 240;
  private long seed = 1;
  private Progress progress = Progress.SILENT;

  private WindHydroOptions() {}

  public static WindHydroOptions defaults() {
    return new WindHydroOptions();
  }

  /** Winds in the Monte Carlo envelope; 150 by default. */
  public int scenarios() {
    return scenarios;
  }

  /** Other winds, in which the policies are compared; 1,000 by default. */
  public int replays() {
    return replays;
  }

  /** Of the box and the ellipsoid, in standard deviations; 2 by default. */
  public double radius() {
    return radius;
  }

  /** How many earlier hours' errors an affine rule responds to; 3 by default. */
  public int memoryHours() {
    return memoryHours;
  }

  /** Before the pump and turbine can respond to an error; by default 0, for its own hour. */
  public int delayHours() {
    return delayHours;
  }

  /**
   * The longest horizon that gets affine rules, whose cost grows steeply with it; 240 by default.
   */
  public int affineHours() {
    return affineHours;
  }

  /** Of all sampling; 1 by default. */
  public long seed() {
    return seed;
  }

  public Progress progress() {
    return progress;
  }

  public WindHydroOptions withScenarios(int count) {
    Checks.between("The number of scenarios", count, 1, 100_000);
    return with(copy -> copy.scenarios = count);
  }

  public WindHydroOptions withReplays(int count) {
    Checks.between("The number of replays", count, 1, 10_000_000);
    return with(copy -> copy.replays = count);
  }

  public WindHydroOptions withRadius(double deviations) {
    Checks.nonNegative("The radius", deviations);
    return with(copy -> copy.radius = deviations);
  }

  public WindHydroOptions withMemoryHours(int hours) {
    Checks.between("The memory", hours, 0, 168);
    return with(copy -> copy.memoryHours = hours);
  }

  public WindHydroOptions withDelayHours(int hours) {
    Checks.between("The delay", hours, 0, 168);
    return with(copy -> copy.delayHours = hours);
  }

  public WindHydroOptions withAffineHours(int hours) {
    Checks.nonNegative("The longest affine horizon", hours);
    return with(copy -> copy.affineHours = hours);
  }

  public WindHydroOptions withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  public WindHydroOptions withProgress(Progress listener) {
    return with(copy -> copy.progress = listener);
  }

  private WindHydroOptions with(Consumer<WindHydroOptions> change) {
    WindHydroOptions copy = new WindHydroOptions();
    copy.scenarios = scenarios;
    copy.replays = replays;
    copy.radius = radius;
    copy.memoryHours = memoryHours;
    copy.delayHours = delayHours;
    copy.affineHours = affineHours;
    copy.seed = seed;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
