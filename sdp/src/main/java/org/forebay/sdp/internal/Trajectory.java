package org.forebay.sdp.internal;

import java.util.ArrayDeque;
import java.util.List;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.hydro.Basin;
import org.jspecify.annotations.Nullable;

/**
 * A path through the days so far. Paths that have met the same weather share one.
 *
 * @param before the path up to the day before, or null on the first day
 * @param state the weather state that the last day began in
 * @param keepsRules whether every day so far kept every rule
 */
public record Trajectory(
    @Nullable Trajectory before, int state, Operation lastDay, boolean keepsRules) {

  /** The days, first to last. */
  public List<Trajectory> days() {
    ArrayDeque<Trajectory> days = new ArrayDeque<>();
    for (Trajectory day = this; day != null; day = day.before()) {
      days.addFirst(day);
    }
    return List.copyOf(days);
  }

  /** The earnings plus the change in the worth of the water. */
  public double value(Basin basin) {
    return days().stream().mapToDouble(day -> day.lastDay().earnings()).sum()
        + lastDay.end().worth(basin);
  }
}
