package org.forebay.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.forebay.bench.ScalingContest.Growth;
import org.openjdk.jmh.runner.RunnerException;

/** Prints how the time and memory of a plan grow with its size. */
public final class ScalingTable {
  private ScalingTable() {}

  public static void main(String[] args) throws RunnerException {
    List<Rounds> results = new ArrayList<>();
    for (Growth growth : Growth.values()) {
      results.addAll(
          Rounds.run(
              Rounds.of(ScalingContest.class)
                  .param("growth", growth.name())
                  .measurementIterations(growth == Growth.FIFTEEN_PLANTS ? 1 : 3)));
    }
    System.out.println(
        "A synthetic cascade on one thread: 2 lakes, 7 days, 2 states of 8 outcomes, 24 nodes and "
            + ScalingContest.PATHS
            + " paths.\nRows with more plants compare default numbers of nodes."
            + " Medians of 3 rounds with their range; 1 round for fifteen plants.\n");
    Rounds.printHeader(
        "With",
        "Nodes",
        "Time, ratio",
        "Allocation, ratio",
        "Peak heap, ratio",
        "Time, ms",
        "Allocation, MB",
        "Peak heap, MB",
        "Unconverged");
    for (Rounds rounds : results) {
      Rounds.printRow(
          rounds.parameter("growth").replace('_', ' ').toLowerCase(Locale.ROOT),
          greatest(rounds, "nodes"),
          rounds.ratio("time", "baseTime"),
          rounds.ratio("allocation", "baseAllocation"),
          rounds.ratio("peak", "basePeak"),
          rounds.median("time"),
          rounds.median("allocation"),
          rounds.median("peak"),
          greatest(rounds, "unconverged"));
    }
  }

  private static String greatest(Rounds rounds, String counter) {
    return Long.toString(Math.round(Arrays.stream(rounds.each(counter)).max().orElseThrow()));
  }
}
