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

  Solution(double objective, double[] values) {
    this.status = Status.OPTIMAL;
    this.objective = objective;
    this.values = values;
  }

  Solution(Status failure) {
    status = failure;
    objective = Double.NaN;
    values = new double[0];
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
    return values[variable.index()] + 0.0; // never a negative zero
  }

  public double value(Linear expression) {
    requireOptimal();
    double sum = expression.constant;
    for (int term = 0; term < expression.variables.length; term++) {
      sum += expression.factors[term] * values[expression.variables[term]];
    }
    return sum;
  }

  private void requireOptimal() {
    if (!isOptimal()) {
      throw new IllegalStateException("The linear program has no optimum: it is " + status);
    }
  }
}
