package org.forebay.nlp.internal.ipm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects a program in the model's own units. Unknowns, rows and the cost each come with a typical
 * size, by which they are divided before the method sees them.
 */
public final class ProgramBuilder {
  enum Kind {
    ONE,
    LOCAL,
    SHARED,
    PARAMETER,
    TERM
  }

  /** A use of a term. Without a function, each outcome brings its own at solve time. */
  record Call(int symbol, @Nullable Term function, List<Expression> arguments) {
    boolean couples(int first, int second) {
      return function == null || function.couples(first, second);
    }
  }

  record Row(Expression scaled, double size, double price) {}

  final double costSize;
  final List<Kind> kinds = new ArrayList<>(List.of(Kind.ONE));
  final List<Call> calls = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  Expression cost = Expression.ZERO;

  public ProgramBuilder(double costSize) {
    this.costSize = costSize;
  }

  /** An unknown that each outcome chooses for itself. Create them roughly in order of time. */
  public Expression local(double size) {
    return symbol(Kind.LOCAL, size);
  }

  /** An unknown that must be the same for all outcomes. */
  public Expression shared(double size) {
    return symbol(Kind.SHARED, size);
  }

  /** A number that is given for each outcome at solve time. */
  public Expression parameter() {
    return symbol(Kind.PARAMETER, 1);
  }

  /** The value of a function whose arguments hold no other term. */
  public Expression term(Term function, Expression... arguments) {
    calls.add(new Call(kinds.size(), function, List.of(arguments)));
    return symbol(Kind.TERM, 1);
  }

  /** The value of the one function that is given for each outcome at solve time. */
  public Expression suppliedTerm(List<Expression> arguments) {
    calls.add(new Call(kinds.size(), null, List.copyOf(arguments)));
    return symbol(Kind.TERM, 1);
  }

  public void addCost(Expression amount) {
    cost = cost.plus(1 / costSize, amount);
  }

  /**
   * Charges {@code price} for each unit by which {@code margin} is below zero.
   *
   * @return the index of the row
   */
  public int require(Expression margin, double size, double price) {
    rows.add(new Row(margin.times(1 / size), size, price * size / costSize));
    return rows.size() - 1;
  }

  public Program build() {
    return new Program(this);
  }

  private Expression symbol(Kind kind, double size) {
    kinds.add(kind);
    return Expression.of(kinds.size() - 1, size);
  }
}
