package org.forebay.studies.dispatch;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.data.Case;
import org.forebay.data.InfeasibleException;
import org.forebay.data.InputException;
import org.forebay.data.Progress;

/**
 * Schedules a cascade to meet its load with little spill and high heads, for every error in a band.
 *
 * <pre>{@code
 * Case river = Case.read(Path.of("examples/seven-forks/dispatch.yaml"));
 * Dispatch dispatch = Dispatcher.dispatch(river, DispatchOptions.DEFAULT.withUncertainty(0.4));
 * Table shares = dispatch.shares();
 * }</pre>
 */
public final class Dispatcher {
  private static final int BISECTIONS = 10;

  private Dispatcher() {}

  /**
   * Solves the dispatch and replays it.
   *
   * @throws InfeasibleException with the first hour in which the load or a rule cannot be kept
   */
  public static Dispatch dispatch(Case source, DispatchOptions options) {
    return dispatch(Problems.of(source, options), options);
  }

  static Dispatch dispatch(Problem problem, DispatchOptions options) {
    Schedule schedule;
    try (Solver solver = Solver.of(options)) {
      schedule = solver.solve(problem);
    }
    Replay replay = Simulation.replay(schedule, options.replays(), options.seed());
    if (options.model() == DispatchModel.PUBLISHED) {
      PublishedSolver.checkFilling(schedule, options.progress());
    } else if (replay.largestPowerErrorMw() > options.toleranceMw()) {
      options
          .progress()
          .warn(
              "In the replay, total power is off the load by up to "
                  + Breach.figure(replay.largestPowerErrorMw())
                  + " MW, which is more than the tolerance of "
                  + Breach.figure(options.toleranceMw())
                  + " MW. Errors this large move heads and efficiencies too far for one fixed rule.");
    }
    return new Dispatch(schedule, options, replay);
  }

  /** Compares the robust dispatch with ideal ones, each of which knows one sample of the errors. */
  public static RobustnessPrice priceOfRobustness(
      Case source, DispatchOptions options, int samples) {
    if (samples < 2) {
      throw new InputException(
          "The ideal case cannot rest on " + samples + " samples.", "Give at least 2.");
    }
    Problem problem = Problems.of(source, options);
    double level = options.band().isPresent() ? Double.NaN : options.uncertainty();
    try (Solver solver = Solver.of(options)) {
      Optional<Schedule> robust = solver.solveIfFeasible(problem);
      if (robust.isEmpty()) {
        return new RobustnessPrice(level, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
      }
      Random random = new Random(options.seed());
      SummaryStatistics ideal = new SummaryStatistics();
      for (int sample = 0; sample < samples; sample++) {
        solver
            .solveIfFeasible(problem.knowing(problem.sample(random)))
            .ifPresent(known -> ideal.addValue(known.headSumM()));
        options.progress().advanced("Ideal case", sample + 1, samples);
      }
      if (ideal.getN() < samples) {
        options
            .progress()
            .warn(
                "The ideal case leaves out "
                    + (samples - ideal.getN())
                    + " of "
                    + samples
                    + " samples, which have no schedule.");
      }
      return new RobustnessPrice(
          level,
          robust.get().headSumM(),
          robust.get().spillHm3(),
          ideal.getMean(),
          ideal.getStandardDeviation());
    }
  }

  /**
   * Finds by bisection how much uncertainty, and how much renewable capacity, leave a schedule.
   * Each figure has one, and lies within a thousandth of the range searched of one that has none.
   *
   * @throws InfeasibleException if there is no schedule for the options as they are
   */
  public static Headroom headroom(Case source, DispatchOptions options) {
    Problem problem = Problems.of(source, options);
    Band band = problem.band();
    double peak = Arrays.stream(band.expectedMw()).max().orElseThrow();
    if (peak <= 0) {
      throw new InputException(
          source.provenance().placeOf("renewable"),
          "There is no wind or solar output to scale.",
          "Add renewable with a forecast above 0.");
    }
    // Beyond this factor the renewable output alone would exceed the load.
    double ceiling =
        IntStream.range(0, problem.hours())
            .filter(hour -> band.highMw(hour) > 0)
            .mapToDouble(hour -> problem.loadMw()[hour] / band.highMw(hour))
            .min()
            .orElseThrow();
    try (Solver solver = Solver.of(options)) {
      solver.solve(problem);
      double uncertainty =
          largest(
              options.uncertainty(),
              1,
              "Largest uncertainty",
              options.progress(),
              share -> solver.solveIfFeasible(problem.withUncertainty(share)).isPresent());
      double scale =
          largest(
              1,
              Math.max(1, ceiling),
              "Largest capacity",
              options.progress(),
              factor -> solver.solveIfFeasible(problem.with(band.times(factor))).isPresent());
      double capacity = Problems.capacityMw(source);
      return new Headroom(
          uncertainty, scale, scale * (Double.isFinite(capacity) ? capacity : peak));
    }
  }

  private static double largest(
      double from, double to, String phase, Progress progress, DoublePredicate feasible) {
    if (feasible.test(to)) {
      return to;
    }
    double low = from;
    double high = to;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (feasible.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
      progress.advanced(phase, step + 1, BISECTIONS);
    }
    return low;
  }
}
