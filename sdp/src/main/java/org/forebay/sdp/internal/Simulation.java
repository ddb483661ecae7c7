package org.forebay.sdp.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.sdp.Plan;

/**
 * Follows the policy forward through sampled weather, under every rule.
 *
 * <p>Beyond its {@link Sight}, a day may end where a later one cannot keep its rules. The first day
 * always looks ahead to rule that out. It costs time, so later days do so only if some path has
 * needed it.
 *
 * @param expectedValue the value of the first day's problem
 * @param central the path on which each day brings its mean output and the likeliest next state
 */
public record Simulation(double expectedValue, Trajectory central, List<Trajectory> sampled) {

  public static Simulation of(Sight sight, int paths, long seed, Engine engine) {
    Simulation quick = new Simulator(sight, paths, seed, engine, Simulator.Care.USUAL).run();
    return quick.brokenPaths() == 0
        ? quick
        : new Simulator(sight, paths, seed, engine, Simulator.Care.ALWAYS_LOOK_AHEAD).run();
  }

  /** The central path, then the sampled ones. */
  public List<Trajectory> paths() {
    return Stream.concat(Stream.of(central), sampled.stream()).toList();
  }

  public Plan.Simulated summary(Basin basin) {
    double[] values = sampled.stream().mapToDouble(path -> path.value(basin)).toArray();
    double variance = values.length < 2 ? Double.NaN : StatUtils.variance(values);
    return new Plan.Simulated(
        StatUtils.mean(values), Math.sqrt(variance / values.length), values.length);
  }

  public long brokenPaths() {
    return paths().stream().filter(path -> !path.keepsRules()).count();
  }
}
