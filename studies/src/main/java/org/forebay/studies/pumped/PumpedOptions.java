package org.forebay.studies.pumped;

import org.forebay.data.Progress;
import org.forebay.studies.internal.input.Checks;

/**
 * The effort of a pumped-storage study.
 *
 * @param scenarios winds to sample, if the case has a wind farm
 */
public record PumpedOptions(int scenarios, long seed, Progress progress) {
  public PumpedOptions {
    Checks.between("The number of scenarios", scenarios, 1, 1_000_000);
  }

  public static PumpedOptions defaults() {
    return new PumpedOptions(100, 1, Progress.SILENT);
  }

  public PumpedOptions withScenarios(int count) {
    return new PumpedOptions(count, seed, progress);
  }

  public PumpedOptions withSeed(long other) {
    return new PumpedOptions(scenarios, other, progress);
  }

  public PumpedOptions withProgress(Progress listener) {
    return new PumpedOptions(scenarios, seed, listener);
  }
}
