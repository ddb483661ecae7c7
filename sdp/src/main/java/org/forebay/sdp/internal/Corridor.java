package org.forebay.sdp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.Horizon;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.ipm.Lanes;

/**
 * Where a good policy takes the lakes. Three planners with perfect foresight mark it out: one for
 * the least renewable output, one for the expected and one for the most. Around their paths is room
 * for what they never meet, such as covering a day that turns out otherwise than committed.
 */
public final class Corridor {
  // The room on each side, in days of a lake's useful outflow.
  private static final double FIRST_RADIUS = 0.25;
  private static final double RADIUS_PER_DAY = 0.1;

  private final Basin basin;
  private final Weather weather;
  private final DaySolver solver;
  private final int planners;

  public Corridor(Basin basin, Weather weather, Engine engine) {
    this.basin = basin;
    this.weather = weather;
    Horizon horizon = basin.horizon();
    double[] least = weather.leastMw(horizon);
    double[] most = weather.mostMw(horizon);
    List<double[]> outputs =
        Arrays.equals(least, most)
            ? List.of(least)
            : List.of(least, weather.expectedMw(horizon), most);
    planners = outputs.size();
    solver = DayProblem.withForesight(basin).newSolver(Lanes.SCALAR, planners);
    solver.expect(
        outputs.stream()
            .map(mw -> new Scenario(1.0 / planners, (hour, clockHour) -> mw[hour], null))
            .toList());
    engine.tally().count(solver, solver.solve(basin.start()));
  }

  /** The least box that holds the three paths at the start of a day. Each keeps the rules. */
  Box paths(int day) {
    double[] low = solver.water(0, basin.horizon().firstHour(day));
    double[] high = low.clone();
    for (int planner = 1; planner < planners; planner++) {
      double[] water = solver.water(planner, basin.horizon().firstHour(day));
      Arrays.setAll(low, k -> Math.min(low[k], water[k]));
      Arrays.setAll(high, k -> Math.max(high[k], water[k]));
    }
    return new Box(low, high);
  }

  /** The room on each side of the paths, in days of a lake's useful outflow. */
  double radiusDays(int day) {
    double dailyMwh = Math.max(24 * basin.capacityMw(), Double.MIN_NORMAL);
    double surprises =
        IntStream.range(0, day)
            .mapToDouble(before -> Math.min(1, weather.surpriseMwh(before) / dailyMwh))
            .map(share -> share * share)
            .sum();
    return FIRST_RADIUS + RADIUS_PER_DAY * day + Math.sqrt(surprises);
  }
}
