package org.forebay.nlp.internal.ipm;

import java.util.ArrayList;
import java.util.List;
import org.forebay.nlp.internal.ipm.ProgramBuilder.Call;
import org.forebay.nlp.internal.ipm.ProgramBuilder.Row;
import org.forebay.nlp.internal.sparse.Sums;
import org.jspecify.annotations.Nullable;

/**
 * A program compiled to sparse sums. It is immutable, so threads share one.
 *
 * <p>The cost is kept as one more row after the last, whose multiplier is always -1.
 */
public final class Program {
  final Layout layout;
  final int rows;
  final double costSize;
  final double[] rowSize;
  final double[] price;
  final Sums rowValues;
  final Jacobian jacobian;
  final Jacobian parameterJacobian;
  final NewtonMatrix newton;

  /** For each call: its function, where its arguments start, and where its results go. */
  final @Nullable Term[] functions;

  final int[] firstArgument;
  final int[] firstResult;
  final Sums arguments;

  Program(ProgramBuilder source) {
    layout = new Layout(source);
    rows = source.rows.size();
    costSize = source.costSize;
    rowSize = source.rows.stream().mapToDouble(Row::size).toArray();
    price = source.rows.stream().mapToDouble(Row::price).toArray();
    List<Expression> all = new ArrayList<>(source.rows.stream().map(Row::scaled).toList());
    all.add(source.cost);
    rowValues = sums(all);
    jacobian = new Jacobian(layout, all, 0, layout.unknowns);
    parameterJacobian = new Jacobian(layout, all, layout.unknowns, layout.one);
    newton = new NewtonMatrix(layout, jacobian, all, source.calls);

    List<Call> calls = source.calls;
    functions = new Term[calls.size()];
    firstArgument = new int[calls.size() + 1];
    firstResult = new int[calls.size()];
    for (int k = 0; k < calls.size(); k++) {
      functions[k] = calls.get(k).function();
      firstArgument[k + 1] = firstArgument[k] + calls.get(k).arguments().size();
      firstResult[k] = layout.slot(calls.get(k).symbol());
    }
    arguments = sums(calls.stream().flatMap(call -> call.arguments().stream()).toList());
  }

  private Sums sums(List<Expression> expressions) {
    Sums.Builder sums = new Sums.Builder().covering(expressions.size());
    for (int r = 0; r < expressions.size(); r++) {
      Expression expression = expressions.get(r);
      for (int k = 0; k < expression.symbols.length; k++) {
        sums.addLinear(r, expression.coefficients[k], layout.slot(expression.symbols[k]));
      }
    }
    return sums.build();
  }
}
