package org.forebay.bench;

import org.forebay.data.Progress;
import org.forebay.sdp.internal.Engine;
import org.forebay.sdp.internal.Planning;
import org.forebay.sdp.internal.Recursion;
import org.forebay.sdp.internal.Tally;
import org.forebay.sdp.internal.Workers;
import org.forebay.sdp.internal.rbf.Interpolator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One Bellman stage from the middle of the horizon: every node of every state, and the fits. */
@SuppressWarnings("NullAway.Init") // JMH runs the set-up
public class StageBenchmark extends Measured {
  @Param public LaneChoice lanes;

  @Param({"1", "2"})
  public int threads;

  private Workers workers;
  private Recursion recursion;
  private int day;

  @Setup
  public void prepare(Workload workload) {
    Planning planning = workload.plan();
    workers = new Workers(threads);
    recursion =
        new Recursion(
            planning.values(),
            new Interpolator(workload.basin.lakes().size(), planning.nodes()),
            new Engine(workers, lanes.lanes(), new Tally(Progress.SILENT)));
    day = planning.values().days() / 2;
  }

  @Benchmark
  public double stage() {
    recursion.stage(day);
    return recursion.interpolationError();
  }

  @TearDown
  public void stop() {
    workers.close();
  }
}
