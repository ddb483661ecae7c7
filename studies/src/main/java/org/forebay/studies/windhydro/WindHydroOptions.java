package org.forebay.studies.windhydro;

import org.forebay.data.Progress;
import org.forebay.studies.internal.input.Checks;

/**
 * The effort and caution of a wind-hydro study.
 *
 * @param scenarios winds in the Monte Carlo envelope
 * @param replays other winds, in which the policies are compared
 * @param radius of the box and the ellipsoid, in standard deviations
 * @param memoryHours how many earlier hours' errors an affine rule responds to
 * @param delayHours 0 if the pump and turbine can respond to an error in its own hour
 * @param affineHours the longest horizon that gets affine rules, whose cost grows steeply with it
 */
public record WindHydroOptions(
    int scenarios,
    int replays,
    double radius,
    int memoryHours,
    int delayHours,
    int affineHours,
    long seed,
    Progress progress) {
  public WindHydroOptions {
    Checks.between("The number of scenarios", scenarios, 1, 100_000);
    Checks.between("The number of replays", replays, 1, 10_000_000);
    Checks.nonNegative("The radius", radius);
    Checks.between("The memory", memoryHours, 0, 168);
    Checks.between("The delay", delayHours, 0, 168);
    Checks.nonNegative("The longest affine horizon", affineHours);
  }

  public static WindHydroOptions defaults() {
    return new WindHydroOptions(150, 1000, 2, 3, 0, 240, 1, Progress.SILENT);
  }

  public WindHydroOptions withScenarios(int scenarios) {
    return new WindHydroOptions(
        scenarios, replays, radius, memoryHours, delayHours, affineHours, seed, progress);
  }

  public WindHydroOptions withReplays(int replays) {
    return new WindHydroOptions(
        scenarios, replays, radius, memoryHours, delayHours, affineHours, seed, progress);
  }

  public WindHydroOptions withRadius(double radius) {
    return new WindHydroOptions(
        scenarios, replays, radius, memoryHours, delayHours, affineHours, seed, progress);
  }

  public WindHydroOptions withMemoryHours(int memoryHours) {
    return new WindHydroOptions(
        scenarios, replays, radius, memoryHours, delayHours, affineHours, seed, progress);
  }

  public WindHydroOptions withDelayHours(int delayHours) {
    return new WindHydroOptions(
        scenarios, replays, radius, memoryHours, delayHours, affineHours, seed, progress);
  }

  public WindHydroOptions withAffineHours(int affineHours) {
    return new WindHydroOptions(
        scenarios, replays, radius, memoryHours, delayHours, affineHours, seed, progress);
  }

  public WindHydroOptions withSeed(long seed) {
    return new WindHydroOptions(
        scenarios, replays, radius, memoryHours, delayHours, affineHours, seed, progress);
  }

  public WindHydroOptions withProgress(Progress progress) {
    return new WindHydroOptions(
        scenarios, replays, radius, memoryHours, delayHours, affineHours, seed, progress);
  }
}
