package org.forebay.sdp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.data.Outcome;
import org.forebay.data.Progress;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.nlp.internal.ipm.Lanes;

/** Chooses the {@link Sight} for fitted value functions by playing the horizon with several. */
public final class SightTrials {
  /** Each day of sight makes every simulated day dearer, for ever smaller gains. */
  private static final int MOST_DAYS = 5;

  /** A longer sight must earn this share of the horizon's cash at full power. */
  private static final double WORTHWHILE = 2e-4;

  private static final int SAMPLES = 64;

  /** Not the user's, or the choice would flatter the simulated mean. */
  private static final long SAMPLE_SEED = Long.MIN_VALUE;

  private final ValueFunctions values;
  private final Basin basin;
  private final Engine engine;

  private SightTrials(ValueFunctions values, Engine engine) {
    this.values = values;
    this.engine = engine;
    basin = values.basin();
  }

  /** What the user gave, or else one day unless a longer sight proves to earn more. */
  public static Sight choose(ValueFunctions values, OptionalInt given, Engine engine) {
    if (given.isPresent()) {
      return new Sight(values, Math.min(given.getAsInt(), values.days()));
    }
    Sight today = new Sight(values, 1);
    if (values.days() == 1 || !remembersTheEvening(values.basin())) {
      return today;
    }
    SightTrials trials = new SightTrials(values, engine);
    Sight best = trials.bestInExpectedWeather(today);
    // A longer sight forgoes some caution against the weather, which only samples can weigh.
    return best.days() == 1 || values.weather().isCertain() || trials.winsOnSamples(best, today)
        ? best
        : today;
  }

  /** Lengthens a sight until it comes near the best possible. */
  private Sight bestInExpectedWeather(Sight today) {
    Workers.Both<Double, Double> first =
        engine.workers().both(() -> inExpectedWeather(today), this::optimum);
    double worthwhile = WORTHWHILE * basin.horizon().hours() * basin.hourlyCash();
    double enough = first.second() - worthwhile;
    Sight best = today;
    double earned = first.first();
    // A longer sight can be worse and the next better, so one that fails does not end the search.
    for (int days = 2; days <= Math.min(MOST_DAYS, values.days()) && earned < enough; days++) {
      Sight longer = new Sight(values, days);
      double value = inExpectedWeather(longer);
      if (value > earned + worthwhile) {
        best = longer;
        earned = value;
      }
    }
    return best;
  }

  /** By more than a standard error, on the same paths. */
  private boolean winsOnSamples(Sight longer, Sight today) {
    Simulation far = sampled(longer);
    Simulation near = sampled(today);
    if (far.brokenPaths() != near.brokenPaths()) {
      return far.brokenPaths() < near.brokenPaths();
    }
    double[] gains = new double[SAMPLES];
    Arrays.setAll(
        gains, k -> far.sampled().get(k).value(basin) - near.sampled().get(k).value(basin));
    return StatUtils.mean(gains) > Math.sqrt(StatUtils.variance(gains) / SAMPLES);
  }

  private Simulation sampled(Sight sight) {
    Tally quiet = new Tally(Progress.SILENT);
    Engine own = new Engine(engine.workers(), engine.lanes(), quiet);
    Simulation paths = new Simulator(sight, SAMPLES, SAMPLE_SEED, own, Simulator.Care.ROUGH).run();
    engine.tally().count(quiet.solves(), quiet.unconverged(), quiet.iterations());
    return paths;
  }

  /** The value of one program over all the hours, in the expected weather. */
  private double optimum() {

    double[] mw = values.weather().expectedMw(basin.horizon());
    DaySolver solver = DayProblem.withForesight(basin).newSolver(Lanes.SCALAR, 1);
    solver.expect(List.of(new Scenario(1, (hour, clockHour) -> mw[hour], null)));
    engine.tally().count(solver, solver.descend(basin.start()));
    return solver.value();
  }

  private static boolean remembersTheEvening(Basin basin) {
    return basin.sites().stream()
        .anyMatch(
            site ->
                site.travelHours() > 0
                    || Arrays.stream(site.plant().outflow().rampM3s().over(basin.horizon()))
                        .anyMatch(Double::isFinite));
  }

  /** The value of the horizon in the expected weather; minus infinity if a rule is broken. */
  private double inExpectedWeather(Sight sight) {

    RiverState river = basin.start();
    Outcome expected = values.weather().mean(values.weather().chain().initial());
    double earnings = 0;
    for (int day = 0; day < values.days(); day++) {
      // As in a simulation. In certain weather no samples follow, so the search is made too.
      Window window = day == 0 ? sight.window(0).lookingAhead(basin.horizon()) : sight.window(day);
      DaySolver solver =
          DayProblem.toCommit(basin, window, sight.end(day)).newSolver(Lanes.SCALAR, 1);
      solver.expect(sight.scenarios(day, List.of(expected)));
      engine
          .tally()
          .count(
              solver, values.weather().isCertain() ? solver.solve(river) : solver.descend(river));
      if (!solver.keepsRules(0)) {
        return Double.NEGATIVE_INFINITY;
      }
      Operation hours = solver.operation(0);
      earnings += hours.earnings();
      river = hours.end();
      expected = values.weather().mean(expected.next());
    }
    return earnings + river.worth(basin);
  }
}
