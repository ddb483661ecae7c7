package org.forebay.nlp.internal.ipm;

import java.util.Arrays;
import java.util.Objects;
import org.forebay.nlp.internal.sparse.SparseKernels;
import org.jspecify.annotations.Nullable;

/** The numbers of as many outcomes as there are lanes, and the program's evaluation on them. */
final class Block {
  final int width;
  final double[] tape;
  final Slacks rows;

  /** Each lane's function for the supplied term. */
  final @Nullable Term[] supplied;

  /** The lanes in use. The others hold rubbish that nothing reads. */
  int active;

  private final Program program;
  private final SparseKernels kernels;
  private final double[] arguments;
  private final double[] jacobian;
  private final double[] parameterJacobian;
  private final double[] termMultipliers;
  private final double[] stiffened;
  private final double[] weights;

  Block(Program program, SparseKernels kernels) {
    this.program = program;
    this.kernels = kernels;
    width = kernels.width();
    tape = new double[program.layout.slots * width];
    supplied = new Term[width];
    arguments = new double[program.firstArgument[program.functions.length] * width];
    jacobian = new double[program.jacobian.entries * width];
    parameterJacobian = new double[program.parameterJacobian.entries * width];
    termMultipliers = new double[program.functions.length * width];
    stiffened = new double[program.newton.stiffenedEntries * width];
    weights = new double[program.newton.weights * width];
    rows = new Slacks(program.rows, width, weights);
    Arrays.fill(tape, program.layout.one * width, (program.layout.one + 1) * width, 1);
    kernels.linear(program.jacobian.fixed, tape, jacobian);
    kernels.linear(program.parameterJacobian.fixed, tape, parameterJacobian);
  }

  /** Brings the terms, the rows, the cost and the Jacobian up to date with the unknowns. */
  void evaluate() {
    kernels.linear(program.arguments, tape, arguments);
    for (int call = 0; call < program.functions.length; call++) {
      Term function = program.functions[call];
      int from = program.firstArgument[call] * width;
      int to = program.firstResult[call] * width;
      if (function != null) {
        function.evaluateLanes(arguments, from, tape, to, width, active);
        continue;
      }
      for (int lane = 0; lane < active; lane++) {
        Objects.requireNonNull(supplied[lane])
            .evaluate(arguments, from + lane, tape, to + lane, width);
      }
    }
    kernels.linear(program.rowValues, tape, rows.g);
    kernels.linear(program.jacobian.varying, tape, jacobian);
  }

  double cost(int lane) {
    return rows.g[rows.length + lane];
  }

  /** Sets what is added to the diagonal of one lane's Newton matrix. */
  void shift(int lane, double amount) {
    weights[program.newton.shiftSlot * width + lane] = amount;
  }

  void assemble(double[] matrix) {
    NewtonMatrix newton = program.newton;
    kernels.linear(newton.termMultipliers, rows.z, termMultipliers);
    kernels.products(newton.curvatures, termMultipliers, tape, weights, false);
    kernels.linear(newton.linearPart, weights, matrix);
    kernels.products(newton.stiffened, jacobian, weights, stiffened, false);
    kernels.products(newton.nonlinearPart, stiffened, jacobian, matrix, true);
  }

  /** Sets {@code force} to J' multipliers - grad f. */
  void force(double[] multipliers, double[] force) {
    kernels.products(program.jacobian.transposeTimes, jacobian, multipliers, force, false);
  }

  /** The same by the parameters: at a minimum, how fast the cost falls as each one rises. */
  void parameterForce(double[] force) {
    kernels.linear(program.parameterJacobian.varying, tape, parameterJacobian);
    kernels.products(
        program.parameterJacobian.transposeTimes, parameterJacobian, rows.z, force, false);
  }

  /** Puts dg = J step in the rows' dz. */
  void project(double[] step) {
    kernels.products(program.jacobian.times, jacobian, step, rows.dz, false);
  }

  void advance(double[] step, double length) {
    Slacks.add(length, step, tape);
  }
}
