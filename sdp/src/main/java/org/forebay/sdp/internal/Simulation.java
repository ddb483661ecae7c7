package org.forebay.sdp.internal;

import java.util.List;
import java.util.stream.Stream;

/**
 * Follows the policy forward through sampled weather, under every rule.
 *
 * <p>The value functions know nothing of the ramp at midnight or of when travelling water arrives,
 * so a day may end where the next cannot keep its rules. The first day always looks ahead to rule
 * that out. It costs time, so later days do so only if some path has needed it.
 *
 * @param expectedValue the value of the first day's problem
 * @param central the path on which each day brings its mean output and the likeliest next state
 */
public record Simulation(double expectedValue, Trajectory central, List<Trajectory> sampled) {

  public static Simulation of(ValueFunctions values, int paths, long seed, Engine engine) {
    Simulation quick = new Simulator(values, paths, seed, engine, false).run();
    return quick.brokenPaths() == 0
        ? quick
        : new Simulator(values, paths, seed, engine, true).run();
  }

  /** The central path, then the sampled ones. */
  public List<Trajectory> paths() {
    return Stream.concat(Stream.of(central), sampled.stream()).toList();
  }

  public long brokenPaths() {
    return paths().stream().filter(path -> !path.keepsRules()).count();
  }
}
