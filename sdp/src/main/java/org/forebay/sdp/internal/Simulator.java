package org.forebay.sdp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.data.Outcome;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Window;
import org.jspecify.annotations.Nullable;

/** One forward pass of a {@link Simulation}, a day at a time for all paths. */
final class Simulator {
  /** As in the recursion, solves are warm-started in runs that do not depend on the threads. */
  private static final int RUN = 8;

  /** The paths that begin a day in the same state of river and weather, and share a commitment. */
  private record Fork(
      @Nullable Trajectory before, RiverState river, int state, List<Integer> paths) {}

  /** How much time a pass spends on being right. */
  enum Care {
    /** Content with the first optimum of the first day. */
    ROUGH,
    USUAL,
    ALWAYS_LOOK_AHEAD
  }

  private final Sight sight;
  private final Basin basin;
  private final Weather weather;
  private final Engine engine;
  private final Care care;

  // By path; the central one is first.
  private final @Nullable Trajectory[] trajectories;
  private final int[] states;
  private final SplittableRandom[] randoms;
  private double expectedValue;

  Simulator(Sight sight, int paths, long seed, Engine engine, Care care) {
    this.sight = sight;
    this.engine = engine;
    this.care = care;
    basin = sight.values().basin();
    weather = sight.values().weather();
    trajectories = new Trajectory[paths + 1];
    states = new int[paths + 1];
    Arrays.fill(states, weather.chain().initial());
    SplittableRandom root = new SplittableRandom(seed);
    randoms = Stream.generate(root::split).limit(paths + 1L).toArray(SplittableRandom[]::new);
  }

  Simulation run() {
    int days = weather.days();
    engine.tally().begin("Simulation", (long) days * states.length);
    List<DayProblem> problems =
        engine
            .workers()
            .map(
                2 * days,
                k ->
                    k < days
                        ? DayProblem.toCommit(basin, window(k), sight.end(k))
                        : DayProblem.toOperate(basin, window(k - days), sight.end(k - days), 0));
    for (int day = 0; day < days; day++) {
      advance(day, problems.get(day), problems.get(days + day));
    }
    List<Trajectory> paths = Arrays.stream(trajectories).map(Objects::requireNonNull).toList();
    return new Simulation(expectedValue, paths.get(0), paths.subList(1, paths.size()));
  }

  private Window window(int day) {
    Window window = sight.window(day);
    return day == 0 || care == Care.ALWAYS_LOOK_AHEAD
        ? window.lookingAhead(basin.horizon())
        : window;
  }

  private void advance(int day, DayProblem toCommit, DayProblem toOperate) {
    List<List<Fork>> runs = runs();
    engine
        .workers()
        .map(
            runs.size(),
            () -> toCommit.newSolver(engine.lanes(), weather.mostOutcomesOn(day)),
            (solver, index) -> {
              List<Fork> run = runs.get(index);
              solver.expect(sight.scenarios(day, weather.outcomes(run.get(0).state())));
              run.forEach(fork -> follow(day, fork, solver, toOperate));
              return run;
            });
  }

  /** The day's forks, in runs of one weather state and of like storage. */
  private List<List<Fork>> runs() {
    Map<Integer, List<Fork>> byState = new TreeMap<>();
    IdentityHashMap<@Nullable Trajectory, Map<Integer, Fork>> known = new IdentityHashMap<>();
    for (int path = 0; path < states.length; path++) {
      Trajectory before = trajectories[path];
      Fork fork =
          known
              .computeIfAbsent(before, key -> new HashMap<>())
              .computeIfAbsent(
                  states[path],
                  state ->
                      new Fork(
                          before,
                          before == null ? basin.start() : before.lastDay().end(),
                          state,
                          new ArrayList<>()));
      if (fork.paths().isEmpty()) {
        byState.computeIfAbsent(fork.state(), state -> new ArrayList<>()).add(fork);
      }
      fork.paths().add(path);
    }
    List<List<Fork>> runs = new ArrayList<>();
    for (List<Fork> forks : byState.values()) {
      forks.sort(
          Comparator.comparingDouble(
              fork ->
                  basin.lakes().stream()
                      .mapToDouble(lake -> fork.river().storage(lake.index()))
                      .sum()));
      for (int first = 0; first < forks.size(); first += RUN) {
        runs.add(forks.subList(first, Math.min(first + RUN, forks.size())));
      }
    }
    return runs;
  }

  /** One solve gives the commitment and every outcome's releases; each path then draws its own. */
  private void follow(int day, Fork fork, DaySolver solver, DayProblem toOperate) {
    solve(solver, fork);
    if (day == 0) {
      expectedValue = sight.days() == 1 ? solver.value() : firstDayAlone(fork);
    }
    List<Outcome> outcomes = weather.outcomes(fork.state());
    double[] odds = outcomes.stream().mapToDouble(Outcome::probability).toArray();
    Map<Integer, Trajectory> extended = new HashMap<>();
    for (int path : fork.paths()) {
      if (path == 0 && outcomes.size() > 1) {
        trajectories[0] = meanDay(day, fork, solver.commitment(), toOperate);
      } else {
        int outcome = draw(odds, randoms[path]);
        trajectories[path] =
            extended.computeIfAbsent(outcome, key -> extend(fork, solver, outcome));
        states[path] = draw(outcomes.get(outcome).next(), randoms[path]);
      }
      if (path == 0) {
        double[] next = weather.mean(fork.state()).next();
        states[0] =
            IntStream.range(0, next.length)
                .reduce((a, b) -> next[b] > next[a] ? b : a)
                .orElseThrow();
      }
    }
    engine.tally().advance(fork.paths().size());
  }

  /** A longer sight takes tomorrow's output as known, so its value would be too high. */
  private double firstDayAlone(Fork fork) {
    ValueFunctions values = sight.values();
    DaySolver solver =
        DayProblem.toCommit(basin, Window.ofDay(basin, 0), values.boxAfter(0))
            .newSolver(engine.lanes(), weather.mostOutcomesOn(0));
    solver.expect(values.scenarios(0, weather.outcomes(fork.state())));
    engine.tally().count(solver, solver.descend(fork.river()));
    return solver.value();
  }

  private Trajectory meanDay(int day, Fork fork, double[] commitment, DayProblem toOperate) {
    DaySolver solver = toOperate.newSolver(engine.lanes(), 1);
    solver.expect(sight.scenarios(day, List.of(weather.mean(fork.state()))));
    solver.commit(commitment);
    solve(solver, fork);
    return extend(fork, solver, 0);
  }

  private void solve(DaySolver solver, Fork fork) {
    RiverState river = fork.river();
    engine.tally().count(solver, care == Care.ROUGH ? solver.descend(river) : solver.solve(river));
  }

  private static Trajectory extend(Fork fork, DaySolver solver, int outcome) {
    Trajectory before = fork.before();
    return new Trajectory(
        before,
        fork.state(),
        solver.operation(outcome),
        solver.keepsRules(outcome) && (before == null || before.keepsRules()));
  }

  private static int draw(double[] odds, SplittableRandom random) {
    double left = random.nextDouble();
    int drawn = 0;
    for (int k = 0; k < odds.length && left >= 0; k++) {
      drawn = odds[k] > 0 ? k : drawn;
      left -= odds[k];
    }
    return drawn;
  }
}
