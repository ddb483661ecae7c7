package org.forebay.sdp.internal.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.sdp.internal.Corridor;
import org.forebay.sdp.internal.Engine;
import org.forebay.sdp.internal.Reach;
import org.forebay.sdp.internal.Recursion;
import org.forebay.sdp.internal.Sight;
import org.forebay.sdp.internal.SightTrials;
import org.forebay.sdp.internal.ValueFunctions;
import org.forebay.sdp.internal.Weather;
import org.forebay.sdp.internal.backtest.Belief.Course;
import org.forebay.sdp.internal.rbf.Interpolator;

/** One strategy's day: it values the water, commits, and operates. */
final class ControlRoom {
  private final Basin basin;
  private final Belief belief;
  private final Engine engine;
  private final Sight sight;
  private final Window window;
  private final double[] commitment;
  private boolean keptRules = true;

  /** Commits, which is all done before anything is told of how the day goes. */
  ControlRoom(
      Basin basin,
      Belief belief,
      Engine engine,
      Function<Weather, Interpolator> nodes,
      OptionalInt sightDays) {
    this.basin = basin;
    this.belief = belief;
    this.engine = engine;
    Weather weather = new Weather(belief.chain(), basin.horizon().days());
    ValueFunctions values =
        new ValueFunctions(
            basin, weather, Reach.boxes(basin, new Corridor(basin, weather, engine)));
    Recursion recursion = new Recursion(values, nodes.apply(weather), engine);
    // The first day starts from a known state, and needs no value function of its own.
    for (int day = values.days() - 1; day > 0; day--) {
      recursion.stage(day);
    }
    sight = SightTrials.choose(values, sightDays, engine);
    window = sight.window(0).lookingAhead(basin.horizon());
    DaySolver solver = solver(DayProblem.toCommit(basin, window, sight.end(0)), belief.today());
    engine.tally().count(solver, solver.solve(basin.start()));
    commitment = solver.commitment();
  }

  /** Chooses the day's releases with all its output in view. */
  List<Operation> operateAtOnce(double[] actualMw) {
    return List.of(
        operate(window, 0, basin.start(), List.of(belief.seeing(actualMw))).operation(0));
  }

  /** Chooses each hour's releases before that hour's output is known. */
  List<Operation> operateHourly(double[] actualMw, Nowcast nowcast) {
    List<Operation> hours = new ArrayList<>();
    RiverState state = basin.start();
    // The rules are followed hour by hour for a day past the sight. The box stands for the rest.
    int waterUntil = sight.window(Math.min(1, basin.horizon().days() - 1)).waterUntil();
    for (int hour = 0; hour < actualMw.length; hour++) {
      List<Course> courses = nowcast.after(Arrays.copyOf(actualMw, hour), belief.today());
      hours.add(
          operate(new Window(hour, window.until(), waterUntil), 1, state, courses)
              .operation(0, hour + 1));
      state = hours.get(hour).end();
    }
    return hours;
  }

  /** Whether the releases kept every rule, and left a way to keep them on the days ahead. */
  boolean keptRules() {
    return keptRules;
  }

  private DaySolver operate(Window rest, int sharedHours, RiverState state, List<Course> courses) {
    DaySolver solver =
        solver(DayProblem.toOperate(basin, rest, sight.end(0), sharedHours), courses);
    solver.commit(Arrays.copyOfRange(commitment, rest.from(), commitment.length));
    engine.tally().count(solver, solver.solve(state));
    keptRules &= solver.keepsRules(0);
    return solver;
  }

  private DaySolver solver(DayProblem problem, List<Course> courses) {
    DaySolver solver = problem.newSolver(engine.lanes(), courses.size());
    solver.expect(
        courses.stream()
            .map(
                course ->
                    sight.scenario(
                        0,
                        course.probability(),
                        (hour, clockHour) -> course.mw()[hour],
                        course.next()))
            .toList());
    return solver;
  }
}
