package org.forebay.studies.dispatch;

import static org.forebay.studies.internal.lp.LinearProgram.INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.studies.internal.lp.Linear;

/** Which errors the flows of a plant may follow. */
enum Reaction {
  /**
   * As in (28) and (29): turbines and spillway share the error of the plant's own inflow, and the
   * plants below are taken not to notice.
   */
  OWN_INFLOW,
  /** Turbines follow all recent errors, and the water that they move is tracked downstream. */
  TURBINES,
  /** Spillways follow too. The LP is larger, and gains only where turbines alone are stuck. */
  TURBINES_AND_SPILLWAYS;

  /** A plant's turbine flow and spill in one hour. */
  record Release(Uncertain turbine, Uncertain spill) {}

  /** Makes the unknowns of a release, given what flows in during the hour. */
  Release release(Program program, int plant, int hour, Uncertain arriving) {
    Problem problem = program.problem;
    Station station = problem.station(plant);
    Uncertain turbine = Uncertain.certain(program.variable(0, station.maxTurbineM3s[hour]));
    Uncertain spill = Uncertain.certain(program.variable(0, INFINITY));
    if (this == OWN_INFLOW) {
      int error = problem.inflowError(plant, hour);
      if (problem.occurs(error)) {
        Linear share = program.variable(0, 1);
        turbine.responses().put(error, share);
        spill.responses().put(error, Linear.constant(1).minus(share));
      }
      return new Release(turbine, spill);
    }
    for (int error : followed(problem, hour)) {
      boolean load = error == problem.loadError(hour);
      turbine.responses().put(error, program.variable(load ? 0 : -INFINITY, INFINITY));
      if (station.stores && this == TURBINES_AND_SPILLWAYS) {
        spill.responses().put(error, program.variable(-INFINITY, INFINITY));
      }
    }
    if (!station.stores) {
      spill.responses().putAll(arriving.plus(-1, turbine).responses());
    }
    return new Release(turbine, spill);
  }

  /**
   * The errors that turbines follow in an hour. A plant without a lake must pass on what was
   * released for an earlier error, and the others must make up for its power, which echoes on. So
   * errors are remembered for a few such journeys; what is left then goes over the spillway.
   */
  static int[] followed(Problem problem, int hour) {
    int journey =
        IntStream.range(0, problem.plants()).map(plant -> journey(problem, plant)).max().orElse(0);
    int memory = Math.max(journey, Math.min(3 * journey, 8));
    return IntStream.range(
            problem.loadError(Math.max(0, hour - memory)), problem.loadError(hour + 1))
        .filter(problem::occurs)
        .toArray();
  }

  /** The longest time for which water travels to this plant without meeting a lake. */
  private static int journey(Problem problem, int plant) {
    return problem.station(plant).stores
        ? 0
        : Arrays.stream(problem.river().above(plant))
            .map(above -> problem.station(above).plant.travelHours() + journey(problem, above))
            .max()
            .orElse(0);
  }
}
