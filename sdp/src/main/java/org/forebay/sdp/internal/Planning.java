package org.forebay.sdp.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.forebay.data.ScenarioChain;
import org.forebay.nlp.internal.Feasibility;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.sdp.Plan;
import org.forebay.sdp.PlanOptions;
import org.forebay.sdp.internal.rbf.Interpolator;
import org.forebay.sdp.internal.rbf.Nodes;

/**
 * The whole job: check the rules, fit the value functions, and simulate.
 *
 * @param interpolationError see {@link Recursion#interpolationError}
 */
public record Planning(
    Sight sight, Simulation simulation, int nodes, double interpolationError, Tally tally) {

  /** An error in the value above this share of a day's cash draws a warning. */
  private static final double LARGE_ERROR = 0.02;

  /** So does a spill of this many times the greatest useful flow. */
  private static final double SURGE = 3;

  /** The whole range of storage gets this many times the usual nodes. */
  private static final int WHOLE_RANGE_NODES = 3;

  public static Planning of(Basin basin, ScenarioChain chain, PlanOptions options, Lanes lanes) {
    try (Workers workers = new Workers(options.threads())) {
      Engine engine =
          new Engine(
              workers, options.runner().orElse(workers), lanes, new Tally(options.progress()));
      Weather weather = new Weather(chain, basin.horizon().days());
      int lakes = basin.lakes().size();
      Workers.Both<List<Box>, Interpolator> ready =
          workers.both(
              () -> {
                Corridor corridor = new Corridor(basin, weather, engine);
                return options.wholeRange()
                    ? Reach.wholeRange(basin, corridor)
                    : Reach.boxes(basin, corridor);
              },
              () -> {
                Feasibility.check(basin);
                return new Interpolator(lakes, nodeCount(lakes, weather, options));
              });
      ValueFunctions values = new ValueFunctions(basin, weather, ready.first());
      Recursion recursion = new Recursion(values, ready.second(), engine);
      recursion.run();
      Sight sight = SightTrials.choose(values, options.sightDays(), engine);

      Simulation simulation = Simulation.of(sight, options.paths(), options.seed(), engine);
      Planning planning =
          new Planning(
              sight,
              simulation,
              ready.second().count(),
              recursion.interpolationError(),
              engine.tally());
      planning.warn();
      return planning;
    }
  }

  public ValueFunctions values() {
    return sight.values();
  }

  /** The nodes of each value function. */
  public static int nodeCount(int lakes, Weather weather, PlanOptions options) {
    int usual = Nodes.defaultCount(lakes, weather.isCertain());
    return options.nodes().orElse(options.wholeRange() ? WHOLE_RANGE_NODES * usual : usual);
  }

  /** The interpolation error as a share of the size of a day's cash. */
  public double relativeInterpolationError() {
    return interpolationError / (24 * values().basin().hourlyCash());
  }

  /** Without a limit, the cheapest way to pass a flood can be a wave that no spillway could. */
  private void warnOfSurge(Site site) {
    double peak =
        simulation.paths().stream()
            .flatMap(path -> path.days().stream())
            .map(Trajectory::lastDay)
            .flatMapToDouble(
                day ->
                    IntStream.range(day.from(), day.until())
                        .mapToDouble(hour -> day.plant(site.index(), hour).spillM3s()))
            .max()
            .orElseThrow();
    if (peak > SURGE * values().basin().usefulFlow(site)) {
      tally.warn(
          String.format(
              Locale.ROOT,
              "%s spills up to %,.0f m3/s, far more than its river or turbines carry. If it cannot, give it outflow.max or outflow.ramp.",
              site.plant().name(),
              peak));
    }
  }

  private void warnOfPromise() {
    Basin basin = values().basin();
    Plan.Simulated simulated = simulation.summary(basin);
    double excess = simulation.expectedValue() - simulated.mean();
    if (excess > 3 * simulated.standardError() + LARGE_ERROR * 24 * basin.hourlyCash()) {
      tally.warn(
          String.format(
              Locale.ROOT,
              "The expected value is %,.0f above the simulated mean, which is the figure to trust. The value functions leave out the ramp at midnight and when travelling water arrives; the paths do not.",
              excess));
    }
  }

  private void warn() {
    if (tally.unconverged() > 0) {
      tally.warn(
          "%d of %d solves did not converge, so the plan may not be the best. Please report this case."
              .formatted(tally.unconverged(), tally.solves()));
    }
    if (simulation.brokenPaths() > 0) {
      tally.warn(
          "%d simulated paths break a rule that could have been kept. Please report this case."
              .formatted(simulation.brokenPaths()));
    }
    for (Site site : values().basin().sites()) {
      warnOfSurge(site);
    }
    warnOfPromise();
    if (relativeInterpolationError() > LARGE_ERROR) {
      tally.warn(
          String.format(
              Locale.ROOT,
              "The value functions are rough: between nodes they are off by about %,.0f, or %.1f%% of a day's cash at full power. Trust the simulated mean over the expected value, or plan with more than %d nodes.",
              interpolationError,
              100 * relativeInterpolationError(),
              nodes));
    }
  }
}
