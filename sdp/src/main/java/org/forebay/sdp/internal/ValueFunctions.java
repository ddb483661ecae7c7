package org.forebay.sdp.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.forebay.data.Outcome;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.sdp.internal.rbf.Surface;
import org.jspecify.annotations.Nullable;

/** What the water is worth at the start of each day, in each weather state. It is the policy. */
public final class ValueFunctions {
  private final Basin basin;
  private final Weather weather;
  private final List<Box> boxes;
  private final @Nullable Surface[][] surfaces;

  /** Starts empty, to be filled from the last day back. */
  public ValueFunctions(Basin basin, Weather weather, List<Box> boxes) {
    this.basin = basin;
    this.weather = weather;
    this.boxes = List.copyOf(boxes);
    surfaces = new Surface[boxes.size()][weather.chain().states().size()];
  }

  public Basin basin() {
    return basin;
  }

  public Weather weather() {
    return weather;
  }

  public int days() {
    return boxes.size();
  }

  public Box box(int day) {
    return boxes.get(day);
  }

  /** Where a day must end, or null if it is the last. */
  public @Nullable Box boxAfter(int day) {
    return day + 1 < days() ? boxes.get(day + 1) : null;
  }

  public Surface surface(int day, int state) {
    return Objects.requireNonNull(surfaces[day][state], "no value function for this day and state");
  }

  public void put(int day, int state, Surface surface) {
    surfaces[day][state] = surface;
  }

  /** Outcomes of a day, each with the worth of the water after it. The result is for one thread. */
  public List<Scenario> scenarios(int day, List<Outcome> outcomes) {
    LeftoverValue leftover = after(day);
    return outcomes.stream()
        .map(outcome -> Scenario.of(outcome, leftover.given(outcome.next())))
        .toList();
  }

  public LeftoverValue after(int day) {
    Map<Integer, Surface> byState = new HashMap<>();
    if (day + 1 < days()) {
      for (int state : weather.statesOn(day + 1)) {
        byState.put(state, surface(day + 1, state));
      }
    }
    return new LeftoverValue(byState);
  }
}
