package org.forebay.nlp.internal.ipm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.forebay.nlp.internal.ipm.ProgramBuilder.Call;
import org.forebay.nlp.internal.ipm.ProgramBuilder.Kind;
import org.forebay.nlp.internal.sparse.CholeskyPattern;
import org.forebay.nlp.internal.sparse.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Where each symbol of a program lives on the tape: the unknowns in their order of elimination, the
 * parameters, the number 1, then each term's value and derivatives.
 */
final class Layout {
  final int locals;
  final int unknowns;
  final int one;
  final int slots;
  final CholeskyPattern pattern;

  private final int[] slotOf;
  private final @Nullable Call[] callOf;

  Layout(ProgramBuilder source) {
    List<Kind> kinds = source.kinds;
    slotOf = new int[kinds.size()];
    callOf = new Call[kinds.size()];
    locals = number(kinds, Kind.LOCAL, 0);
    unknowns = number(kinds, Kind.SHARED, locals);
    one = number(kinds, Kind.PARAMETER, unknowns);
    int next = number(kinds, Kind.ONE, one);
    for (Call call : source.calls) {
      callOf[call.symbol()] = call;
      slotOf[call.symbol()] = next;
      next += Term.results(call.arguments().size());
    }
    slots = next;
    pattern = CholeskyPattern.of(graph(source));
    Arrays.setAll(slotOf, s -> slotOf[s] < unknowns ? pattern.position(slotOf[s]) : slotOf[s]);
  }

  int slot(int symbol) {
    return slotOf[symbol];
  }

  /** The call whose value this symbol is, if any. */
  @Nullable Call call(int symbol) {
    return callOf[symbol];
  }

  int gradientSlot(Call call, int argument) {
    return slotOf[call.symbol()] + 1 + argument;
  }

  /** The slot of a second derivative, with {@code second <= first}. */
  int hessianSlot(Call call, int first, int second) {
    return gradientSlot(call, call.arguments().size()) + first * (first + 1) / 2 + second;
  }

  /** Hears one part of a derivative: by the symbol in a slot, a factor times another slot. */
  interface Partial {
    void accept(int bySlot, double factor, int sourceSlot);
  }

  /** Applies the chain rule, for unknowns and parameters alike. */
  void differentiate(Expression expression, Partial partial) {
    for (int k = 0; k < expression.symbols.length; k++) {
      Call call = callOf[expression.symbols[k]];
      if (call == null) {
        partial.accept(slotOf[expression.symbols[k]], expression.coefficients[k], one);
        continue;
      }
      for (int a = 0; a < call.arguments().size(); a++) {
        Expression argument = call.arguments().get(a);
        for (int i = 0; i < argument.symbols.length; i++) {
          partial.accept(
              slotOf[argument.symbols[i]],
              expression.coefficients[k] * argument.coefficients[i],
              gradientSlot(call, a));
        }
      }
    }
  }

  private int number(List<Kind> kinds, Kind kind, int first) {
    int next = first;
    for (int symbol = 0; symbol < slotOf.length; symbol++) {
      if (kinds.get(symbol) == kind) {
        slotOf[symbol] = next++;
      }
    }
    return next;
  }

  private Graph graph(ProgramBuilder source) {
    Graph graph = new Graph(locals, unknowns - locals);
    for (ProgramBuilder.Row row : source.rows) {
      int[] involved = unknownsIn(row.scaled());
      graph.connect(involved, involved);
    }
    for (Call call : source.calls) {
      int[][] involved = call.arguments().stream().map(this::unknownsIn).toArray(int[][]::new);
      for (int a = 0; a < involved.length; a++) {
        for (int b = 0; b <= a; b++) {
          if (call.couples(a, b)) {
            graph.connect(involved[a], involved[b]);
          }
        }
      }
    }
    return graph;
  }

  private int[] unknownsIn(Expression expression) {
    BitSet found = new BitSet();
    differentiate(expression, (slot, factor, source) -> found.set(Math.min(slot, unknowns)));
    found.clear(unknowns);
    return found.stream().toArray();
  }
}
