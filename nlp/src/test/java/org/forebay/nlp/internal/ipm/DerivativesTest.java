package org.forebay.nlp.internal.ipm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Flows;
import org.forebay.nlp.internal.hydro.LeftoverWater;
import org.forebay.nlp.internal.hydro.Limits;
import org.forebay.nlp.internal.hydro.MeasuredStart;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.nlp.internal.hydro.Trade;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.nlp.internal.sparse.CholeskyPattern;
import org.forebay.nlp.internal.sparse.SparseKernels;
import org.forebay.rivers.RandomCases;

/** The assembled gradient and Hessian of whole rivers, against central differences. */
class DerivativesTest {
  private static final double STEP = 1e-6;
  private static final double ABSOLUTE = 2e-6;

  @Property(tries = 25, seed = "2")
  void matchFiniteDifferences(@ForAll long seed) {
    Basin basin = new Basin(RandomCases.of(seed, 1, 1));
    ProgramBuilder builder = new ProgramBuilder(basin.hourlyCash());
    Flows flows =
        new Flows(basin, new Window(0, 7, 9), new MeasuredStart(basin, builder, 0), builder, 0);
    var unusedLimits = new Limits(flows, builder, 1);
    var unusedTrade = new Trade(flows, builder, Trade.Commitment.SHARED);
    LeftoverWater.atHorizon(flows, builder);
    Program program = builder.build();
    Random random = new Random(seed);
    Block block = new Block(program, SparseKernels.SCALAR);
    block.active = 1;
    int unknowns = program.layout.unknowns;
    for (int slot = 0; slot < unknowns; slot++) {
      block.tape[slot] = random.nextDouble();
    }
    for (Site site : basin.sites()) {
      block.tape[program.layout.slot(flows.start().storage(site).symbols[0])] =
          (site.minStorage(0) + site.maxStorage(0)) / 2;
    }
    for (int r = 0; r < program.rows; r++) {
      block.rows.z[r] = random.nextDouble();
      block.rows.stiffness[r] = random.nextDouble();
    }
    double[] direction = random.doubles(unknowns, -1, 1).toArray();

    double[] force = force(block, block.rows.z, unknowns);
    double[] matrix = new double[program.layout.pattern.entries()];
    block.assemble(matrix);
    block.project(direction);
    // The rows' share of the matrix times the direction, which the Lagrangian does not have.
    double[] stiff = new double[program.rows + 1];
    Arrays.setAll(stiff, r -> r < program.rows ? block.rows.stiffness[r] * block.rows.dz[r] : 0);
    double[] fromRows = force(block, stiff, unknowns);
    block.advance(direction, STEP);
    double[] forceAhead = force(block, block.rows.z, unknowns);
    double[] ahead = block.rows.g.clone();
    block.advance(direction, -2 * STEP);
    double[] forceBehind = force(block, block.rows.z, unknowns);

    double slope = 0;
    for (int r = 0; r <= program.rows; r++) {
      double change = (ahead[r] - block.rows.g[r]) / (2 * STEP);
      slope += block.rows.z[r] * change;
      if (r < program.rows) {
        assertThat(block.rows.dz[r])
            .as("row %d", r)
            .isCloseTo(change, within(ABSOLUTE * (1 + Math.abs(ahead[r]) / 100)));
      }
    }
    assertThat(IntStream.range(0, unknowns).mapToDouble(i -> force[i] * direction[i]).sum())
        .isCloseTo(slope, within(ABSOLUTE * program.rows));
    for (int i = 0; i < unknowns; i++) {
      assertThat(times(program.layout.pattern, matrix, direction, i) - fromRows[i])
          .as("unknown %d", i)
          .isCloseTo((forceBehind[i] - forceAhead[i]) / (2 * STEP), within(ABSOLUTE));
    }
  }

  private static double[] force(Block block, double[] multipliers, int unknowns) {
    double[] force = new double[unknowns];
    block.evaluate();
    block.force(multipliers, force);
    return force;
  }

  private static double times(CholeskyPattern pattern, double[] matrix, double[] x, int row) {
    return IntStream.range(0, x.length)
        .filter(j -> pattern.has(row, j))
        .mapToDouble(j -> matrix[pattern.entry(row, j)] * x[j])
        .sum();
  }
}
