package org.forebay.studies.pumped;

import java.util.function.Consumer;
import org.forebay.data.Progress;
import org.forebay.studies.internal.input.Checks;

/** The effort of a pumped-storage study. Start from {@link #defaults} and change what you need. */
public final class PumpedOptions {
  private int scenarios = 100;
  private long seed = 1;
  private Progress progress = Progress.SILENT;

  private PumpedOptions() {}

  public static PumpedOptions defaults() {
    return new PumpedOptions();
  }

  /** Winds to sample, if the case has a wind farm; 100 by default. */
  public int scenarios() {
    return scenarios;
  }

  /** Of all sampling; 1 by default. */
  public long seed() {
    return seed;
  }

  public Progress progress() {
    return progress;
  }

  public PumpedOptions withScenarios(int count) {
    Checks.between("The number of scenarios", count, 1, 1_000_000);
    return with(copy -> copy.scenarios = count);
  }

  public PumpedOptions withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  public PumpedOptions withProgress(Progress listener) {
    return with(copy -> copy.progress = listener);
  }

  private PumpedOptions with(Consumer<PumpedOptions> change) {
    PumpedOptions copy = new PumpedOptions();
    copy.scenarios = scenarios;
    copy.seed = seed;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
