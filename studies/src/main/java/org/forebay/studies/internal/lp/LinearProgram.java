package org.forebay.studies.internal.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import org.forebay.forecasting.internal.Cancellation;

/**
 * A linear program that may be changed and solved again. It holds native memory, so close it. One
 * thread at a time may use it. The native library is loaded when the first program is made.
 */
public final class LinearProgram implements AutoCloseable {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A program with fewer rows is solved before anyone would want to stop it. */
  private static final int QUICK_ROWS = 1000;

  /** A factor below this share of its row's largest is rounding, and would wreck the scaling. */
  private static final double DUST = 1e-13;

  private final MPSolver solver;
  private final boolean keepsBasis;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();
  private final List<double[]> bounds = new ArrayList<>();
  private final List<Linear> expressions = new ArrayList<>();
  private Linear objective = Linear.ZERO;
  private boolean maximising;
  private boolean onlyObjectiveChanged;
  private boolean closed;

  /** A program that is presolved and solved afresh each time, which is fastest for one solve. */
  public LinearProgram() {
    this(false);
  }

  private LinearProgram(boolean keepsBasis) {
    Loader.loadNativeLibraries();
    this.keepsBasis = keepsBasis;
    solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
  }

  /** A program whose every solve starts from the last one's basis: for cuts and scenarios. */
  public static LinearProgram incremental() {
    return new LinearProgram(true);
  }

  /** Adds an unknown. Either bound may be infinite. */
  public Variable variable(double lower, double upper) {
    change(lower, upper);
    int index = bounds.size();
    bounds.add(new double[] {lower, upper});
    if (index == variables.size()) {
      variables.add(solver.makeNumVar(lower, upper, ""));
    } else {
      variables.get(index).setBounds(lower, upper);
    }
    return new Variable(index);
  }

  /** Requires {@code lower <= expression <= upper}. Either bound may be infinite. */
  public Row between(double lower, Linear expression, double upper) {
    change(lower, upper);
    Map<Integer, Double> terms = merged(expression);
    if (expressions.size() == rows.size()) {
      rows.add(solver.makeConstraint());
    }
    MPConstraint row = rows.get(expressions.size());
    row.setBounds(lower - expression.constant, upper - expression.constant);
    terms.forEach((index, factor) -> row.setCoefficient(variables.get(index), factor));
    expressions.add(expression);
    return new Row(expressions.size() - 1, expression.constant);
  }

  public Row atLeast(Linear expression, double lower) {
    return between(lower, expression, INFINITY);
  }

  public Row atMost(Linear expression, double upper) {
    return between(-INFINITY, expression, upper);
  }

  public Row equal(Linear expression, double value) {
    return between(value, expression, value);
  }

  public void setBounds(Variable variable, double lower, double upper) {
    change(lower, upper);
    bounds.set(variable.index(), new double[] {lower, upper});
    variables.get(variable.index()).setBounds(lower, upper);
  }

  /** Replaces the bounds on the row's expression, constant included. */
  public void setBounds(Row row, double lower, double upper) {
    change(lower, upper);
    rows.get(row.index()).setBounds(lower - row.constant(), upper - row.constant());
  }

  /** The least value that the bounds of its variables allow an expression, term by term. */
  public double lowest(Linear expression) {
    double sum = expression.constant;
    for (int term = 0; term < expression.variables.length; term++) {
      double factor = expression.factors[term];
      sum += factor * bounds.get(expression.variables[term])[factor > 0 ? 0 : 1];
    }
    return sum;
  }

  /** The counterpart of {@link #lowest}. */
  public double highest(Linear expression) {
    return -lowest(expression.times(-1));
  }

  /**
   * Empties the program but keeps its basis, so that a like program, built in the same order,
   * solves in a few steps. Earlier variables and rows may no longer be used.
   */
  public void rewind() {
    setObjective(Linear.ZERO, maximising);
    for (int index = 0; index < expressions.size(); index++) {
      MPConstraint row = rows.get(index);
      row.setBounds(-INFINITY, INFINITY);
      for (int variable : expressions.get(index).variables) {
        row.setCoefficient(variables.get(variable), 0);
      }
    }
    expressions.clear();
    bounds.clear();
    onlyObjectiveChanged = false;
  }

  /** Replaces the objective. */
  public void minimise(Linear expression) {
    setObjective(expression, false);
  }

  /** Replaces the objective. */
  public void maximise(Linear expression) {
    setObjective(expression, true);
  }

  /**
   * Solves the program as it stands.
   *
   * @throws IllegalStateException if neither simplex method copes with the numbers
   * @throws CancellationException if the thread is interrupted
   */
  public Solution solve() {
    // A new objective leaves the basis primal feasible; new bounds and rows leave it dual feasible.
    return solve(!(keepsBasis && onlyObjectiveChanged));
  }

  /** As {@link #solve()}, for a program with so many ties in cost that the dual method stalls. */
  public Solution solveByPrimalSimplex() {
    return solve(false);
  }

  private Solution solve(boolean dual) {
    requireOpen();
    ResultStatus status = run(dual, !keepsBasis);
    if (status != ResultStatus.OPTIMAL && status != ResultStatus.INFEASIBLE) {
      solver.reset();
      status = run(false, keepsBasis);
    }
    // Awkward numbers that defeat one method seldom defeat all four.
    for (int method = 0; method < 4 && status == ResultStatus.ABNORMAL; method++) {
      solver.reset();
      status = run(method < 2, method % 2 == 0);
    }
    onlyObjectiveChanged = status == ResultStatus.OPTIMAL;
    return status == ResultStatus.OPTIMAL ? read() : new Solution(diagnose(status));
  }

  @Override
  public void close() {
    closed = true;
    solver.delete();
  }

  /** GLOP calls "infeasible or unbounded" infeasible. Without an objective it cannot be unsure. */
  private Solution.Status diagnose(ResultStatus status) {
    Linear kept = objective;
    setObjective(Linear.ZERO, maximising);
    ResultStatus feasibility = run(true, !keepsBasis);
    setObjective(kept, maximising);
    if (feasibility == ResultStatus.INFEASIBLE
        || (status == ResultStatus.INFEASIBLE && feasibility != ResultStatus.OPTIMAL)) {
      return Solution.Status.INFEASIBLE;
    }
    if (feasibility == ResultStatus.OPTIMAL
        && (status == ResultStatus.INFEASIBLE || status == ResultStatus.UNBOUNDED)) {
      return Solution.Status.UNBOUNDED;
    }
    throw new IllegalStateException("The linear solver failed with the status " + status);
  }

  private ResultStatus run(boolean dual, boolean presolve) {
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      parameters.setIntegerParam(
          IntegerParam.LP_ALGORITHM,
          (dual ? LpAlgorithmValues.DUAL : LpAlgorithmValues.PRIMAL).swigValue());
      parameters.setIntegerParam(
          IntegerParam.PRESOLVE,
          (presolve ? PresolveValues.PRESOLVE_ON : PresolveValues.PRESOLVE_OFF).swigValue());
      if (rows.size() >= QUICK_ROWS) {
        return runAside(parameters);
      }
      Cancellation.check();
      return solver.solve(parameters);
    } finally {
      parameters.delete();
    }
  }

  /** Native code is deaf to interrupts, so it gets a thread of its own while this one listens. */
  private ResultStatus runAside(MPSolverParameters parameters) {
    CompletableFuture<ResultStatus> status =
        CompletableFuture.supplyAsync(
            () -> solver.solve(parameters), job -> new Thread(job, "forebay-lp").start());
    try {
      return status.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("The linear solver failed", e);
    } catch (InterruptedException e) {
      // The solver forgets a request that comes before it starts, and must not be freed as it runs.
      while (!status.isDone()) {
        solver.interruptSolve();
        LockSupport.parkNanos(1_000_000);
      }
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted.");
    }
  }

  private Solution read() {
    return new Solution(
        solver.objective().value(),
        variables.stream().mapToDouble(MPVariable::solutionValue).toArray());
  }

  private void setObjective(Linear expression, boolean maximise) {
    requireOpen();
    Map<Integer, Double> terms = merged(expression);
    objective = expression;
    maximising = maximise;
    MPObjective target = solver.objective();
    target.clear();
    terms.forEach((index, factor) -> target.setCoefficient(variables.get(index), factor));
    target.setOffset(expression.constant);
    target.setOptimizationDirection(maximise);
  }

  private static Map<Integer, Double> merged(Linear expression) {
    Map<Integer, Double> terms = new TreeMap<>();
    double check = expression.constant;
    double largest = 0;
    for (int term = 0; term < expression.variables.length; term++) {
      terms.merge(expression.variables[term], expression.factors[term], Double::sum);
      check += expression.factors[term];
      largest = Math.max(largest, Math.abs(expression.factors[term]));
    }
    if (!Double.isFinite(check)) {
      throw new IllegalArgumentException("An expression has a number that is not finite");
    }
    double dust = DUST * largest;
    terms.values().removeIf(factor -> Math.abs(factor) < dust);
    return terms;
  }

  private void change(double lower, double upper) {
    requireOpen();
    // The native solver would log these to the terminal.
    if (!(lower <= upper) || lower == INFINITY || upper == -INFINITY) {
      throw new IllegalArgumentException("No number lies from " + lower + " to " + upper);
    }
    onlyObjectiveChanged = false;
  }

  /** A call on freed memory would bring the JVM down. */
  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The linear program is closed");
    }
  }
}
