package org.forebay.nlp.internal.ipm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final double ABSOLUTE = 1e-5;
  private static final double HARD = 1e4;

  /** 100 (y - x^2)^2 + (1 - x)^2 */
  private static final Term ROSENBROCK =
      (in, from, out, to, stride) -> {
        double x = in[from];
        double gap = in[from + stride] - x * x;
        double[] results = {
          100 * gap * gap + (1 - x) * (1 - x),
          -400 * x * gap - 2 * (1 - x),
          200 * gap,
          800 * x * x - 400 * gap + 2,
          -400 * x,
          200
        };
        IntStream.range(0, results.length).forEach(k -> out[to + k * stride] = results[k]);
      };

  private static final Term PRODUCT =
      (in, from, out, to, stride) -> {
        double[] results = {in[from] * in[from + stride], in[from + stride], in[from], 0, 1, 0};
        IntStream.range(0, results.length).forEach(k -> out[to + k * stride] = results[k]);
      };

  @Test
  void aNewsvendorOrdersTheCriticalQuantile() {
    ProgramBuilder program = new ProgramBuilder(10);
    Expression order = program.shared(10);
    Expression demand = program.parameter();
    program.require(order.minus(demand), 10, 3);
    program.require(demand.minus(order), 10, 1);
    Solver solver = new Solver(program.build(), Lanes.widest(), 11);
    solver.useOutcomes(11);
    for (int w = 0; w < 11; w++) {
      solver.setProbability(w, 1.0 / 11);
      solver.setParameter(demand, w, w + 1);
    }

    assertThat(solver.solve()).isTrue();
    assertThat(solver.value(order, 0)).isCloseTo(9, within(ABSOLUTE));
    assertThat(solver.cost()).isCloseTo((36 + 3 * 3) / 11.0, within(ABSOLUTE));
  }

  /** Hock and Schittkowski's problem 15, without its second constraint, which does not bind. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachMethodSolvesANonconvexTestProblem(boolean lineSearch) {
    ProgramBuilder builder = new ProgramBuilder(100);
    Expression x = builder.local(1);
    Expression y = builder.local(1);
    builder.addCost(builder.term(ROSENBROCK, x, y));
    builder.require(builder.term(PRODUCT, x, y).plus(-1), 1, 100 * HARD);
    builder.require(x.times(-1).plus(0.5), 1, 100 * HARD);
    Program program = builder.build();
    Iterate point = new Iterate(program, Lanes.SCALAR, 1);
    point.useOutcomes(1);
    point.probabilities[0] = 1;
    Arrays.fill(point.blocks[0].tape, 0, 2, 1);
    point.restart(1, 1, false);

    Method method = lineSearch ? new BarrierDescent(point) : new PredictorCorrector(point);

    assertThat(method.minimise()).isTrue();
    assertThat(100 * point.blocks[0].cost(0)).isCloseTo(306.5, within(100 * ABSOLUTE));
  }

  @Test
  void anUnboundedProblemIsReportedAsUnconverged() {
    ProgramBuilder program = new ProgramBuilder(1);
    Expression x = program.local(1);
    program.addCost(x.times(-1));
    program.require(x, 1, HARD);
    Solver solver = new Solver(program.build(), Lanes.SCALAR, 1);
    solver.useOutcomes(1);
    solver.setProbability(0, 1);

    assertThat(solver.solve()).isFalse();
  }
}
