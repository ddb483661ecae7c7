package org.forebay.studies.internal.lp;

/** The outcome of one solve. It stays valid when the program is changed or closed. */
public final class Solution {
  /** How a solve ended. Only {@code OPTIMAL} has values. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED
  }

  private final Status status;
  private final double objective;
  private final double[] values;
  private final double[] duals;
  private final double[] reducedCosts;

  Solution(double objective, double[] values, double[] duals, double[] reducedCosts) {
    this.status = Status.OPTIMAL;
    this.objective = objective;
    this.values = values;
    this.duals = duals;
    this.reducedCosts = reducedCosts;
  }

  Solution(Status failure) {
    status = failure;
    objective = Double.NaN;
    values = new double[0];
    duals = values;
    reducedCosts = values;
  }

  public Status status() {
    return status;
  }

  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }

  public double objective() {
    requireOptimal();
    return objective;
  }

  public double value(Variable variable) {
    requireOptimal();
    return values[variable.index()];
  }

  public double value(Linear expression) {
    requireOptimal();
    double sum = expression.constant;
    for (int term = 0; term < expression.variables.length; term++) {
      sum += expression.factors[term] * values[expression.variables[term]];
    }
    return sum;
  }

  /** The rise of the objective, minimised or maximised, per unit rise of the row's bounds. */
  public double dual(Row row) {
    requireOptimal();
    return duals[row.index()];
  }

  /** The rise of the objective per unit rise of the variable's bounds. */
  public double reducedCost(Variable variable) {
    requireOptimal();
    return reducedCosts[variable.index()];
  }

  private void requireOptimal() {
    if (!isOptimal()) {
      throw new IllegalStateException("The linear program has no optimum: it is " + status);
    }
  }
}
