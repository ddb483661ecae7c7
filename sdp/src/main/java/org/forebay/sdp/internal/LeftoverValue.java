package org.forebay.sdp.internal;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.forebay.nlp.internal.ipm.Term;
import org.forebay.sdp.internal.rbf.Surface;
import org.jspecify.annotations.Nullable;

/**
 * What the water is worth when a day ends.
 *
 * @param byState the next day's value functions; empty after the last day
 */
public record LeftoverValue(Map<Integer, Surface> byState) implements Serializable {
  /** The expectation for these odds of the next states, for one thread; null after the last day. */
  public @Nullable Term given(double[] next) {
    return byState.isEmpty()
        ? null
        : Surface.mixture(next, state -> Objects.requireNonNull(byState.get(state))).newTerm();
  }
}
