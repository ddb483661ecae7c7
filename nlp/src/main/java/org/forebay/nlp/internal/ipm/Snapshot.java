package org.forebay.nlp.internal.ipm;

import java.util.Arrays;

/** A copy of a minimum: its unknowns, slacks and multipliers, and what each outcome costs there. */
final class Snapshot {
  private final Iterate point;
  private final double[][][] live;
  private final double[][][] kept;
  private final double[] outcomeCosts;
  private double cost;

  Snapshot(Iterate point) {
    this.point = point;
    live =
        Arrays.stream(point.blocks)
            .map(
                block ->
                    new double[][] {
                      block.tape, block.rows.s, block.rows.e, block.rows.z, block.rows.w
                    })
            .toArray(double[][][]::new);
    kept =
        Arrays.stream(live)
            .map(arrays -> Arrays.stream(arrays).map(double[]::clone).toArray(double[][]::new))
            .toArray(double[][][]::new);
    outcomeCosts = new double[point.probabilities.length];
  }

  void take() {
    copy(live, kept);
    for (int outcome = 0; outcome < point.outcomes; outcome++) {
      outcomeCosts[outcome] = point.cost(outcome);
    }
    cost = point.cost();
  }

  void restore() {
    copy(kept, live);
    point.evaluate();
  }

  double cost() {
    return cost;
  }

  double cost(int outcome) {
    return outcomeCosts[outcome];
  }

  double unknown(int slot, int outcome) {
    return kept[outcome / point.width][0][slot * point.width + outcome % point.width];
  }

  private void copy(double[][][] from, double[][][] to) {
    for (int b = 0; b < point.activeBlocks; b++) {
      for (int k = 0; k < from[b].length; k++) {
        System.arraycopy(from[b][k], 0, to[b][k], 0, from[b][k].length);
      }
    }
  }
}
