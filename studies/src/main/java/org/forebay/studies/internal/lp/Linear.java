package org.forebay.studies.internal.lp;

import java.util.Arrays;

/**
 * An immutable sum of a constant and multiples of variables. A variable may occur more than once.
 * Each operation copies, so build long sums with a {@link Sum}.
 */
public final class Linear {
  public static final Linear ZERO = constant(0);

  final int[] variables;
  final double[] factors;
  final double constant;

  private Linear(int[] variables, double[] factors, double constant) {
    this.variables = variables;
    this.factors = factors;
    this.constant = constant;
  }

  public static Linear constant(double value) {
    return new Linear(new int[0], new double[0], value);
  }

  public static Linear of(Variable variable) {
    return of(1, variable);
  }

  public static Linear of(double factor, Variable variable) {
    return new Linear(new int[] {variable.index()}, new double[] {factor}, 0);
  }

  public static Sum sum() {
    return new Sum();
  }

  /** Whether no variable occurs. */
  public boolean isConstant() {
    return variables.length == 0;
  }

  public Linear plus(double value) {
    return new Linear(variables, factors, constant + value);
  }

  public Linear plus(Variable variable) {
    return plus(1, variable);
  }

  public Linear plus(double factor, Variable variable) {
    return sum().add(this).add(factor, variable).build();
  }

  public Linear plus(Linear other) {
    return plus(1, other);
  }

  public Linear plus(double factor, Linear other) {
    return sum().add(this).add(factor, other).build();
  }

  public Linear minus(Variable variable) {
    return plus(-1, variable);
  }

  public Linear minus(Linear other) {
    return plus(-1, other);
  }

  public Linear times(double factor) {
    return sum().add(factor, this).build();
  }

  /** Collects terms in place. Those with a factor of 0 are dropped. */
  public static final class Sum {
    private int[] variables = new int[8];
    private double[] factors = new double[8];
    private int size;
    private double constant;

    private Sum() {}

    public Sum add(double value) {
      constant += value;
      return this;
    }

    public Sum add(Variable variable) {
      return add(1, variable);
    }

    public Sum add(double factor, Variable variable) {
      append(factor, variable.index());
      return this;
    }

    public Sum add(Linear other) {
      return add(1, other);
    }

    public Sum add(double factor, Linear other) {
      for (int term = 0; term < other.variables.length; term++) {
        append(factor * other.factors[term], other.variables[term]);
      }
      return add(factor * other.constant);
    }

    public Linear build() {
      return new Linear(Arrays.copyOf(variables, size), Arrays.copyOf(factors, size), constant);
    }

    private void append(double factor, int variable) {
      if (factor == 0) {
        return;
      }
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        factors = Arrays.copyOf(factors, 2 * size);
      }
      variables[size] = variable;
      factors[size++] = factor;
    }
  }
}
