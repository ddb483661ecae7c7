package org.forebay.nlp.internal;

import org.forebay.data.Outcome;
import org.forebay.nlp.internal.ipm.Term;
import org.jspecify.annotations.Nullable;

/**
 * One outcome of a day problem.
 *
 * @param future the worth of the lakes' water at the end of the day; null on the horizon's last day
 */
public record Scenario(double probability, Output renewable, @Nullable Term future) {

  /** The renewable output over time. */
  public interface Output {
    /** In an hour of the horizon, which begins at this local clock hour. */
    double mw(int hour, int clockHour);
  }

  public static Scenario of(Outcome outcome, @Nullable Term future) {
    return new Scenario(
        outcome.probability(), (hour, clockHour) -> outcome.renewableMw(clockHour), future);
  }
}
