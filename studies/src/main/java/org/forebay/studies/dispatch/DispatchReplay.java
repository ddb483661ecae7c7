package org.forebay.studies.dispatch;

import java.time.ZonedDateTime;
import java.util.List;

/**
 * What happened when errors were played through the true physics, with every plant following its
 * rule blindly.
 *
 * @param runs the sampled and the extreme errors together
 * @param brokenRuns those in which any limit was broken
 * @param largestPowerErrorMw the greatest gap between total power and net load in any hour
 * @param violations one for each plant and limit that was ever broken
 */
public record DispatchReplay(
    int runs, int brokenRuns, double largestPowerErrorMw, List<Violation> violations) {
  public DispatchReplay {
    violations = List.copyOf(violations);
  }

  /**
   * A limit that was broken.
   *
   * @param limit its key in the case file, such as {@code reservoir.max}
   * @param runs in how many runs
   * @param worst the greatest excess, in {@code unit}
   * @param time the hour of that excess
   */
  public record Violation(
      String plant, String limit, int runs, double worst, String unit, ZonedDateTime time) {}
}
