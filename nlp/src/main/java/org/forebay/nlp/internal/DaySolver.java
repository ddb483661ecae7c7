package org.forebay.nlp.internal;

import java.util.Arrays;
import java.util.List;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.MeasuredStart;
import org.forebay.nlp.internal.hydro.NodeStart;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.nlp.internal.ipm.Solver;

/** Solves a {@link DayProblem} from one start after another, on one thread. */
public final class DaySolver {
  /** As a share of an hour's flow. */
  private static final double NOTABLE_SPILL = 0.01;

  private final DayProblem problem;
  private final Solver solver;
  private final Runnable guesser;

  /** Whether the solver holds a solution for the same outcomes. */
  private boolean nearby;

  DaySolver(DayProblem problem, Solver solver) {
    this.problem = problem;
    this.solver = solver;
    guesser = () -> problem.flows.guess(solver);
  }

  /**
   * Sets the outcomes of the solves that follow. The first of those starts cold and each later one
   * from the one before, so results depend on nothing that came before this call.
   */
  public void expect(List<Scenario> scenarios) {
    nearby = false;
    solver.useOutcomes(scenarios.size());
    Window window = problem.flows.window();
    for (int outcome = 0; outcome < scenarios.size(); outcome++) {
      Scenario scenario = scenarios.get(outcome);
      solver.setProbability(outcome, scenario.probability());
      solver.supply(outcome, scenario.future());
      for (int t = 0; t < window.until() - window.from(); t++) {
        problem.trade.setRenewable(
            solver,
            outcome,
            t,
            scenario.renewable().mw(window.from() + t, problem.trade.clockHour(t)));
      }
    }
    problem.trade.boundAndGuess(solver);
  }

  /** Gives a problem that is only to operate its commitment, after {@link #expect}. */
  public void commit(double[] mwByHour) {
    problem.trade.setCommitment(solver, mwByHour);
  }

  /**
   * Solves from a state of the river, and tells whether the solve converged. On the first day, a
   * cold solve goes on to look for a better local optimum if there may be one.
   */
  public boolean solve(RiverState state) {
    boolean cold = !nearby;
    if (descend(state) && cold && problem.searches && mayHaveOtherOptima()) {
      solver.search();
    }
    return nearby;
  }

  /** The same, but content with the first optimum. */
  public boolean descend(RiverState state) {
    ((MeasuredStart) problem.flows.start()).set(solver, state);
    return solve();
  }

  /** Power is not concave in a flow that improves efficiency, nor in turbine flow and spill. */
  private boolean mayHaveOtherOptima() {
    return solver.metNegativeCurvature()
        || problem.flows.basin().sites().stream()
            .anyMatch(
                site ->
                    !site.plant().turbine().efficiency().isConstant()
                        || (site.stores() && spills(site)));
  }

  private boolean spills(Site site) {
    Window window = problem.flows.window();
    double spill = 0;
    for (int hour = window.from(); hour < window.until(); hour++) {
      spill +=
          solver.expected(problem.flows.outflow(site, hour))
              - solver.expected(problem.flows.turbine(site, hour));
    }
    return spill > NOTABLE_SPILL * site.flowSize();
  }

  /** Solves from a node, and tells whether the solve converged. */
  public boolean solve(double[] water) {
    for (int lake = 0; lake < water.length; lake++) {
      solver.setParameter(node().water(lake), water[lake]);
    }
    return solve();
  }

  private boolean solve() {
    if (nearby) {
      nearby = solver.solveNearby(guesser);
    } else {
      guesser.run();
      nearby = solver.solve();
    }
    return nearby;
  }

  /** The expected cash of the day plus the worth of what it leaves, less any penalty. */
  public double value() {
    return solver.expected(problem.tieBreak) - solver.cost();
  }

  /** What one more hm3 in the k-th lake would add to the value at the node. */
  public double waterValue(int lake) {
    return -solver.sensitivity(node().water(lake));
  }

  /** The MW to commit in each hour of the window's first day. */
  public double[] commitment() {
    return Arrays.copyOf(
        problem.trade.commitment(solver), midnight() - problem.flows.window().from());
  }

  public int iterations() {
    return solver.iterations();
  }

  /** Whether an outcome's releases keep every rule that has no price of its own. */
  public boolean keepsRules(int outcome) {
    return problem.limits.all().stream().allMatch(limit -> limit.excess(solver, outcome) == 0);
  }

  /** The lakes' water in an outcome when an hour of the window begins. */
  public double[] water(int outcome, int hour) {
    return problem.flows.basin().lakes().stream()
        .mapToDouble(lake -> solver.value(problem.flows.water(lake, hour), outcome))
        .toArray();
  }

  /** What happens in an outcome on the window's first day. */
  public Operation operation(int outcome) {
    return operation(outcome, midnight());
  }

  /** What happens in an outcome before an hour of the window. */
  public Operation operation(int outcome, int until) {
    return new Operation(problem, solver, outcome, until);
  }

  private int midnight() {
    Basin basin = problem.flows.basin();
    return basin.horizon().firstHour(basin.dayOf(problem.flows.window().from()) + 1);
  }

  private NodeStart node() {
    return (NodeStart) problem.flows.start();
  }
}
